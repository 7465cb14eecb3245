// Marks on the paper, as SVG elements. What would stick out is cut off.
import { svg } from './elements.js';
import { InkMap } from './ink.js';
import {
  across,
  between,
  degreesOf,
  distance,
  dot,
  heading,
  layOff,
  minus,
  sweepBetween,
  wayAt,
} from './vectors.js';
/** @import {Pen} from './types.js' */
/** @import {Viewport} from './viewport.js' */

/** @param {number[]} place */
const pathPoint = (place) => `${place[0].toFixed(2)} ${place[1].toFixed(2)}`;

export class Paper {
  /** @param {Viewport} viewport */
  constructor(viewport) {
    this.viewport = viewport;
    this.marks = document.createDocumentFragment();
    this.ink = new InkMap(viewport.size);
  }

  /** Puts what `draw` adds below the marks made so far. @param {() => void} draw */
  underneath(draw) {
    const above = this.marks;
    this.marks = document.createDocumentFragment();
    draw();
    this.marks.append(above);
  }

  /** @param {string} path @param {Pen} pen @param {boolean} thin */
  stroke(path, pen, thin) {
    const mark = svg('path', {
      d: path,
      stroke: pen.colour,
      'stroke-width': thin ? pen.thinWidth : pen.width,
    });
    if (pen.dashed && !thin) mark.setAttribute('stroke-dasharray', '5 3.5');
    this.marks.append(mark);
    return mark;
  }

  /** The ends of what is on the paper. @param {number[]} from @param {number[]} to */
  clipped(from, to) {
    let [enter, leave] = [0, 1];
    minus(to, from).forEach((run, axis) => {
      const cuts = [-2, this.viewport.size[axis] + 2].map((edge) => (edge - from[axis]) / run);
      enter = Math.max(enter, Math.min(...cuts));
      leave = Math.min(leave, Math.max(...cuts));
    });
    return enter < leave ? [between(from, to, enter), between(from, to, leave)] : undefined;
  }

  /**
   * Notes the ink of a line through these places, and returns its path.
   * @param {number[][]} places @param {Pen} pen
   */
  inked(places, pen) {
    let path = '';
    let last = '';
    for (let end = 1; end < places.length; ++end) {
      const ends = this.clipped(places[end - 1], places[end]);
      if (!ends) continue;
      this.ink.addLine(ends[0], ends[1], pen.dashed ? 2 : 6);
      if (last !== pathPoint(ends[0])) path += `M${pathPoint(ends[0])}`;
      last = pathPoint(ends[1]);
      path += `L${last}`;
    }
    return path;
  }

  /** @param {number[][]} places @param {Pen} pen */
  polyline(places, pen, thin = false) {
    const path = this.inked(places, pen);
    return path ? this.stroke(path, pen, thin) : undefined;
  }

  /** @param {number[]} from @param {number[]} to @param {Pen} pen */
  segment(from, to, pen, thin = false) {
    this.polyline([from, to], pen, thin);
    return this.clipped(from, to);
  }

  /** @param {number[]} line @param {Pen} pen */
  wholeLine(line, pen) {
    const along = line.slice(2);
    const nearest = layOff(line, dot(minus(this.viewport.middle, line), along), along);
    const reach = Math.hypot(...this.viewport.size);
    return this.segment(layOff(nearest, -reach, along), layOff(nearest, reach, along), pen);
  }

  /**
   * Returns places along what is on the paper.
   * @param {number[]} circle @param {number} start @param {number} sweep @param {Pen} pen
   */
  arc(circle, start, sweep, pen, thin = false) {
    const radius = Math.abs(circle[2]);
    /** @param {number} degrees */
    const at = (degrees) => layOff(circle, radius, wayAt(degrees));
    /** @param {number} first @param {number} width */
    const spread = (first, width) =>
      Array.from({ length: 49 }, (_, part) => first + (width * part) / 48);
    const reach = Math.hypot(...this.viewport.size);
    let places = spread(start, sweep).map(at);
    if (radius < 3 * reach) {
      // In halves, as the ends of a whole circle would not fix it.
      const half = `A${radius} ${radius} 0 0 0 `;
      if (this.inked(places, pen))
        this.stroke(`M${[0, 24, 48].map((part) => pathPoint(places[part])).join(half)}`, pen, thin);
    } else {
      // Browsers take very long to dash a huge circle, so only its part near the paper is drawn.
      const width = (reach / radius) * 90;
      const near = spread(degreesOf(heading(circle, this.viewport.middle)) - width / 2, width);
      if (sweep > width)
        places = near.filter((degrees) => sweepBetween(start, degrees) <= sweep).map(at);
      this.polyline(places, pen, thin);
    }
    return places.filter((place) => this.viewport.shows(place));
  }

  /** @param {number[]} place @param {Pen} pen */
  point(place, pen) {
    if (!this.viewport.shows(place)) return;
    const [x, y] = place;
    const r = pen.dot === 'small' ? 1.5 : pen.dot === 'square' ? 3.6 : 2.8;
    const paint = { fill: pen.dot === 'hollow' ? '#fff' : pen.colour, stroke: pen.colour };
    this.marks.append(
      pen.dot === 'square'
        ? svg('rect', { x: x - r, y: y - r, width: 2 * r, height: 2 * r, ...paint })
        : svg('circle', { cx: x, cy: y, r, ...paint }),
    );
    this.ink.fill(place, [r, r], 40);
  }

  /** @param {number[]} place @param {Pen} pen */
  cross(place, pen) {
    this.stroke(`M${pathPoint(place)}m-7 0h14m-7-7v14`, pen, true).classList.add('cross');
  }

  /** @param {number[]} from @param {number[]} tip @param {Pen} pen */
  arrowhead(from, tip, pen) {
    if (!this.viewport.shows(tip) || distance(from, tip) < 8) return;
    const way = heading(from, tip);
    const back = layOff(tip, -8, way);
    const corners = [layOff(back, 2.3, across(way)), tip, layOff(back, -2.3, across(way))];
    this.marks.append(
      svg('path', { d: `M${corners.map(pathPoint).join('L')}Z`, fill: pen.colour }),
    );
  }
}
