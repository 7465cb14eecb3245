// The figure's part of the page.
import { Artist } from './artist.js';
import { byId } from './elements.js';
import { Labeller } from './labels.js';
import { Paper } from './paper.js';
import { Viewport, extentOf } from './viewport.js';
/** @import {State} from './state.js' */

const printedSize = [680, 460];

export class Board {
  /** @param {State} state */
  constructor(state) {
    this.state = state;
    this.viewport = new Viewport();
    this.labeller = new Labeller(getComputedStyle(byId('drawing')).fontFamily);
    this.isPrinting = false;
    /** Whether the reader has panned or zoomed. */
    this.isMoved = false;
    /** @type {(() => void)[]} */
    this.listeners = [];
    let opened = 0;
    state.listeners.push(() => {
      // Single strokes often reach beyond the figure.
      const now = state.strokes > 0 ? state.step : 0;
      if (now !== opened && !this.isMoved) this.fit();
      else this.draw();
      opened = now;
    });
    new ResizeObserver(() => this.resize()).observe(byId('frame'));
    for (const type of ['beforeprint', 'afterprint']) {
      addEventListener(type, () => {
        this.isPrinting = type === 'beforeprint';
        this.resize();
      });
    }
  }

  resize() {
    const { clientWidth, clientHeight } = byId('frame');
    const size = this.isPrinting ? printedSize : [clientWidth, clientHeight];
    if (String(size) === String(this.viewport.size)) return;
    const growth = Math.min(...size.map((side, axis) => side / this.viewport.size[axis]));
    this.viewport.size = size;
    byId('figure').setAttribute('viewBox', `0 0 ${size.join(' ')}`);
    if (this.isMoved) this.zoom(this.isPrinting ? growth : 1);
    else this.fit();
  }

  /** What a still picture shows; after a change, what the figure has become. */
  extent() {
    const { lesson, figure, solution, hasStartValues, path } = this.state;
    const [left, bottom, right, top] = lesson.extent;
    const still = [
      [left, bottom],
      [right, top],
    ];
    const present = lesson.items
      .filter(
        (item) => item.type === 'point' || (item.type === 'circle' && item.style !== 'helper'),
      )
      .map((item) => figure.values[item.refs[0]])
      .filter((shape) => shape !== undefined);
    /** @param {number[]} box */
    const sizeOf = (box) => Math.max(box[2] - box[0], box[3] - box[1]);
    const isStill =
      (hasStartValues && solution.index === lesson.first) || !(sizeOf(extentOf(present)) > 0);
    const marked = this.isPrinting ? [] : this.state.openStrokes.map(({ value }) => value);
    const shapes = [
      ...(isStill ? still : present),
      ...marked.filter((shape) => shape.length === 2),
    ];
    const [own, withPath] = [extentOf(shapes), extentOf([...shapes, ...path.flat()])];
    return sizeOf(withPath) < 3 * sizeOf(own) ? withPath : own;
  }

  fit() {
    this.isMoved = false;
    this.viewport.fit(this.extent());
    this.draw();
  }

  /** Fits the figure anew if one of its points has left a view that the reader has not chosen. */
  keepInView() {
    const { lesson, figure } = this.state;
    const places = lesson.outputs.map(({ ref, isPoint }) => isPoint && figure.values[ref]);
    if (
      !this.isMoved &&
      places.some((place) => place && !this.viewport.shows(this.viewport.onPaper(place)))
    )
      this.fit();
  }

  /** @param {number[]} from @param {number[]} to */
  move(from, to, factor = 1) {
    this.isMoved = true;
    this.viewport.move(from, to, factor);
    this.draw();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.move(this.viewport.middle, this.viewport.middle, factor);
  }

  draw() {
    const { lesson, figure, path } = this.state;
    const step = this.isPrinting ? 0 : this.state.step;
    const paper = new Paper(this.viewport);
    for (const piece of path) {
      const places = piece.map((place) => this.viewport.onPaper(place));
      paper.polyline(places, lesson.pens.handle, true)?.classList.add('path');
    }
    const artist = new Artist(lesson, figure.values, paper, step);
    artist.drawItems();
    if (step > 0) paper.underneath(() => this.drawStrokes(artist));
    this.labeller.place(artist.labels, paper);
    byId('drawing').replaceChildren(paper.marks);
    // A figure that is whole and yet breaks a constraint must not pass for a solution.
    const isWhole = lesson.outputs.every(({ ref }) => figure.values[ref]);
    byId('drawing').classList.toggle(
      'broken',
      lesson.inputs.length > 0 && isWhole && figure.failures.length > 0,
    );
    this.listeners.forEach((listener) => listener());
  }

  /** With the earlier strokes that they start from. @param {Artist} artist */
  drawStrokes(artist) {
    const { lesson, openStrokes, strokes } = this.state;
    const shown = openStrokes.slice(0, strokes);
    const byName = new Map(
      shown
        .flatMap((stroke) => [...stroke.operands, stroke])
        .map((shape) => [shape.name.join(''), shape]),
    );
    const { helper, litHelper } = lesson.pens;
    const pencil = { ...litHelper, width: litHelper.thinWidth * 0.7 };
    const own = new Set(shown.map((stroke) => stroke.name.join('')));
    for (const [name, shape] of byName) {
      artist.drawStroke(
        shape,
        shape === shown.at(-1) ? litHelper : own.has(name) ? pencil : helper,
      );
    }
  }
}
