// Draws the items of a scene as a still picture does, and gathers the labels that they want.
import { drawAngle, drawRadius, drawRightAngle, drawTicks } from './measures.js';
import {
  across,
  between,
  degreesOf,
  distance,
  dot,
  heading,
  layOff,
  minus,
  opposite,
  sweepBetween,
  wayAt,
} from './vectors.js';
import { readable } from './words.js';
/** @import {Item, Lesson, Pen, Shape, Stroke} from './types.js' */
/** @import {Anchor, Label} from './labels.js' */
/** @import {Paper} from './paper.js' */

const angleTypes = ['angle', 'turn', 'angleOfLines'];

export class Artist {
  /**
   * @param {Lesson} lesson @param {(Shape | undefined)[]} values @param {Paper} paper
   * @param {{isShown: (item: Item) => boolean, litStep: number}} choice
   */
  constructor(lesson, values, paper, { isShown, litStep }) {
    this.pens = lesson.pens;
    this.values = values;
    this.paper = paper;
    this.litStep = litStep;
    this.fontSize = Math.max(16, Math.min(...paper.viewport.size) / 30);
    /** @type {Label[]} */
    this.labels = [];
    const defined = lesson.items.filter((item) =>
      item.refs.slice(0, item.type === 'compassArc' ? 1 : 3).every((ref) => values[ref]),
    );
    this.items = defined.filter(isShown);
    this.points = defined
      .filter((item) => ['point', 'length', 'rightAngle'].includes(item.type))
      .map((item) => this.at(item, item.type === 'length' ? 1 : 0));
    this.edges = this.items
      .filter((item) => item.type === 'segment' && item.style !== 'helper')
      .map((item) => [this.at(item, 0), this.at(item, 1)]);
  }

  /** @param {Item} item @param {number} index */
  at(item, index) {
    return this.paper.viewport.onPaper(this.values[item.refs[index]] ?? []);
  }

  /** @param {Item} item */
  isLit(item) {
    return this.litStep > 0 && item.step === this.litStep && item.isLit;
  }

  drawItems() {
    for (const item of this.items) {
      const pen =
        this.pens[this.isLit(item) ? (item.style === 'helper' ? 'litHelper' : 'lit') : item.style];
      this.wantLabel(item, pen, this.drawItem(item, pen));
    }
  }

  /**
   * Returns the places that its label may stand beside.
   * @param {Item} item @param {Pen} pen @returns {Anchor[]}
   */
  drawItem(item, pen) {
    const first = this.at(item, 0);
    switch (item.type) {
      case 'point':
        return this.drawPoint(first, pen);
      case 'segment':
        this.paper.segment(first, this.at(item, 1), pen, item.isAid && item.style !== 'helper');
        return [];
      case 'line':
        return this.drawLine(
          first,
          pen,
          item.style === 'helper',
          !item.name[0] && !this.isLit(item),
        );
      case 'circle':
      case 'arc':
      case 'compassArc':
        return this.drawRound(item, first, pen);
      case 'length':
        return this.anchorsBetween(first, this.at(item, 1));
      case 'radius':
        return drawRadius(this, item, first, pen);
      case 'rightAngle':
        return drawRightAngle(this, item, first, pen);
      case 'ticks':
        return drawTicks(this, first, this.at(item, 1), item.count, pen);
      default:
        return drawAngle(this, item, first, pen);
    }
  }

  /**
   * A single stroke. An item of the same name keeps its label.
   * @param {Stroke} stroke @param {Shape} value @param {Pen} pen
   */
  drawStroke(stroke, value, pen) {
    const shape = this.paper.viewport.onPaper(value);
    const isNamed = this.labels.some((label) => label.text.join('') === stroke.name.join(''));
    const anchors =
      shape.length === 2
        ? this.drawPoint(shape, pen)
        : shape.length === 3
          ? this.anchorsAround(shape, this.paper.arc(shape, 0, 360, pen))
          : this.drawLine(shape, pen, false, false);
    if (isNamed || !stroke.name[0]) return;
    const size = 0.82 * this.fontSize;
    this.labels.push({
      owner: stroke,
      text: stroke.name,
      isName: true,
      size,
      pen,
      anchors,
      rank: 2,
    });
  }

  /**
   * A path through some points, with a text beside it.
   * @param {object} owner @param {string} text @param {Shape[]} points @param {Pen} pen
   */
  drawSpan(owner, text, points, pen) {
    const places = points.map((point) => this.paper.viewport.onPaper(point));
    this.paper.polyline(places, pen);
    const anchors = this.anchorsBetween(places[0], places[1] ?? places[0]);
    const size = 0.82 * this.fontSize;
    if (text)
      this.labels.push({ owner, text: [text, ''], isName: false, size, pen, anchors, rank: 1 });
  }

  /** @param {{text: string, refs: number[]}} line */
  drawSuggestion(line) {
    const points = line.refs.flatMap((ref) => (this.values[ref] ? [this.values[ref]] : []));
    const pen = { ...this.pens.handle, dashed: true };
    if (points.length > 0) this.drawSpan(line, `${line.text} ?`, points, pen);
  }

  /** @param {Item} item @param {Pen} pen @param {Anchor[]} anchors */
  wantLabel(item, pen, anchors) {
    const value = this.values[item.value ?? -1];
    const isAngle = angleTypes.includes(item.type);
    const isHelper = item.style === 'helper';
    const number = value && readable(value[0]) + (item.unit ?? '');
    const text = number
      ? [item.name[0] ? `${item.name.join('')} = ${number}` : number, '']
      : item.name;
    if (!text[0] || anchors.length === 0) return;
    const rank = isAngle
      ? 0
      : item.type === 'point'
        ? isHelper
          ? 2
          : 0
        : value
          ? 1
          : isHelper
            ? 4
            : 3;
    const size = this.fontSize * (isHelper || value ? 0.82 : 1);
    const home = item.home && this.paper.viewport.onPaper(item.home);
    this.labels.push({ owner: item, text, isName: !value, size, pen, anchors, rank, home });
  }

  /**
   * Labels stand outside a figure rather than in it.
   * @param {number[]} place @param {number[]} way @param {number} penalty
   */
  anchor(place, way, penalty, isOnLine = true) {
    return {
      place,
      way,
      penalty: penalty + 3 * (1 - dot(way, heading(this.paper.viewport.middle, place))),
      isOnLine,
    };
  }

  /** @param {number[]} from @param {number[]} to */
  anchorsBetween(from, to) {
    const side = across(heading(from, to));
    return [0.5, 0.42, 0.58, 0.33, 0.67, 0.25, 0.75].flatMap((share) =>
      [side, opposite(side)].map((way) =>
        this.anchor(between(from, to, share), way, 50 * Math.abs(share - 0.5)),
      ),
    );
  }

  /** @param {number[]} circle @param {number[][]} places */
  anchorsAround(circle, places) {
    return places.flatMap((place) => [
      this.anchor(place, heading(circle, place), 1),
      this.anchor(place, heading(place, circle), 3),
    ]);
  }

  /** @param {number[]} place @param {Pen} pen */
  drawPoint(place, pen) {
    this.paper.point(place, pen);
    const length = this.paper.viewport.shows(place) ? 24 : 0;
    return Array.from({ length }, (_, index) => this.anchor(place, wayAt(15 * index), 0, false));
  }

  /** The ends of the part of a line that has points on it. @param {number[]} line */
  stretchOf(line) {
    const along = line.slice(2);
    const runs = this.points
      .filter((point) => Math.abs(dot(minus(point, line), across(along))) < 0.02)
      .map((point) => dot(minus(point, line), along));
    return runs.length > 0
      ? [Math.min(...runs), Math.max(...runs)].map((run) => layOff(line, run, along))
      : undefined;
  }

  /**
   * @param {number[]} line
   * @param {Pen} pen
   * @param {boolean} isShort
   * @param {boolean} yieldsToEdge
   */
  drawLine(line, pen, isShort, yieldsToEdge) {
    const along = line.slice(2);
    const stretch = isShort ? this.stretchOf(line) : undefined;
    /** @param {number[][]} edge */
    const isStretch = (edge) =>
      stretch?.every((end) => edge.some((corner) => distance(corner, end) < 0.05));
    const isPoint = stretch && distance(stretch[0], stretch[1]) < 1;
    if (yieldsToEdge && !isPoint && this.edges.some(isStretch)) return [];
    const overshoot = isPoint ? 70 : 20;
    const ends = stretch
      ? this.paper.segment(
          layOff(stretch[0], -overshoot, along),
          layOff(stretch[1], overshoot, along),
          pen,
        )
      : this.paper.wholeLine(line, pen);
    if (!ends) return [];
    return [0.03, 0.97, 0.12, 0.88, 0.25, 0.75, 0.4, 0.6].flatMap((share) => {
      const [place, penalty] = [between(ends[0], ends[1], share), 8 * Math.min(share, 1 - share)];
      return [across(along), opposite(across(along))].map((way) => ({
        place,
        way,
        penalty,
        isOnLine: true,
      }));
    });
  }

  /** The start and the sweep of an arc. @param {Item} item @param {number[]} circle */
  spanOf(item, circle) {
    const [start, end] = [1, 2].map((index) => degreesOf(heading(circle, this.at(item, index))));
    return [start, sweepBetween(start, end)];
  }

  /** @param {Item} item @param {number[]} circle @param {Pen} pen */
  drawRound(item, circle, pen) {
    if (item.type !== 'compassArc' || !this.values[item.refs[1]]) {
      const [start, sweep] = item.type === 'arc' ? this.spanOf(item, circle) : [0, 360];
      return this.anchorsAround(circle, this.paper.arc(circle, start, sweep, pen));
    }
    const sweep = Math.min(100, (((3.6 * this.fontSize) / Math.abs(circle[2])) * 180) / Math.PI);
    const start = degreesOf(heading(circle, this.at(item, 1))) - sweep / 2;
    const drawn = this.paper.arc(circle, start, sweep, pen, !this.isLit(item));
    if (drawn.length < 2) return [];
    const [first, last] = [drawn[0], drawn[drawn.length - 1]];
    return [
      { place: first, way: heading(drawn[1], first), penalty: 0 },
      { place: last, way: heading(drawn[drawn.length - 2], last), penalty: 0 },
      ...this.anchorsAround(circle, [first, last]),
    ];
  }
}
