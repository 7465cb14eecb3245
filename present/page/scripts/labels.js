// Puts labels clear of the marks and of each other. Each prefers the side that it had before, and
// at first the side that it has in a still picture.
import { svg } from './elements.js';
import { inkOfLabel } from './ink.js';
import { distance, layOff, minus } from './vectors.js';
/** @import {Pen} from './types.js' */
/** @import {Paper} from './paper.js' */

/**
 * @typedef {{place: number[], way: number[], penalty: number, isOnLine?: boolean}} Anchor
 * @typedef {object} Label
 * @property {object} owner
 * @property {string[]} text With its subscript.
 * @property {boolean} isName
 * @property {number} size
 * @property {Pen} pen
 * @property {Anchor[]} anchors
 * @property {number} rank The lower choose first.
 * @property {number[]} [home]
 */

const labelGaps = [3, 6, 10, 17, 26, 38, 54];
const gapForLeader = 15;
const subscriptShare = 0.72;
const costOfInk = 2.7;
const unreadableCost = 900;

/**
 * The middle of a box whose edge is `gap` from the anchor.
 * @param {Anchor} anchor @param {number[]} half @param {number} gap
 */
function boxBeside({ place, way, isOnLine }, half, gap) {
  const x = Math.abs(way[0]);
  const y = Math.abs(way[1]);
  return layOff(
    place,
    gap + (isOnLine ? half[0] * x + half[1] * y : Math.min(half[0] / x, half[1] / y)),
    way,
  );
}

export class Labeller {
  /** @param {string} fontFamily */
  constructor(fontFamily) {
    this.fontFamily = fontFamily;
    this.ruler = /** @type {CanvasRenderingContext2D} */ (
      document.createElement('canvas').getContext('2d')
    );
    /** @type {Map<object, number>} The index of the anchor that each owner's label had last. */
    this.sides = new Map();
  }

  /** @param {Label} label */
  halfSize({ text: [letter, subscript], isName, size }) {
    this.ruler.font = `${isName ? 'italic ' : ''}${size}px ${this.fontFamily}`;
    const width =
      this.ruler.measureText(letter).width +
      subscriptShare * this.ruler.measureText(subscript).width;
    return [width / 2 + 1.5, 0.6 * size];
  }

  /** @param {Label} label @param {number[]} half */
  favourite({ owner, anchors, home }, half) {
    if (this.sides.has(owner) || !home) return this.sides.get(owner);
    const distances = anchors.map((anchor) =>
      distance(boxBeside(anchor, half, labelGaps[0]), home),
    );
    return distances.indexOf(Math.min(...distances));
  }

  /** @param {Label} label @param {number[]} half @param {Paper} paper */
  bestSpot(label, half, { viewport, ink }) {
    const favourite = this.favourite(label, half);
    let best;
    let least = unreadableCost;
    for (const gap of labelGaps) {
      for (const [index, anchor] of label.anchors.entries()) {
        let cost =
          1.5 * gap +
          (gap > gapForLeader ? 25 : 0) +
          anchor.penalty -
          (index === favourite ? 8 : 0);
        if (cost >= least) continue;
        const centre = boxBeside(anchor, half, gap);
        if (!viewport.shows(minus(centre, half)) || !viewport.shows(layOff(centre, 1, half)))
          continue;
        cost += costOfInk * ink.within(centre, half, (least - cost) / costOfInk);
        if (cost < least) [best, least] = [{ index, anchor, gap, centre }, cost];
      }
    }
    return best;
  }

  /**
   * Those that find no room are left out, until the reader zooms in.
   * @param {Label[]} labels @param {Paper} paper
   */
  place(labels, paper) {
    for (const label of [...labels].sort((a, b) => a.rank - b.rank)) {
      const half = this.halfSize(label);
      const spot = this.bestSpot(label, half, paper);
      if (!spot) continue;
      const { place, way } = spot.anchor;
      if (spot.gap > gapForLeader)
        paper.segment(layOff(place, 3, way), layOff(place, spot.gap, way), label.pen, true);
      this.sides.set(label.owner, spot.index);
      paper.ink.fill(spot.centre, half, inkOfLabel);
      paper.marks.append(labelElement(label, spot.centre));
    }
  }
}

/** @param {Label} label @param {number[]} centre */
function labelElement({ text: [letter, subscript], isName, size, pen }, [x, y]) {
  const style = {
    'font-size': size,
    'font-style': isName ? 'italic' : 'normal',
    'text-anchor': 'middle',
  };
  const element = svg('text', { x, y: y + 0.3 * size, fill: pen.textColour, ...style }, letter);
  if (subscript)
    element.append(svg('tspan', { 'font-size': subscriptShare * size, dy: 0.2 * size }, subscript));
  return element;
}
