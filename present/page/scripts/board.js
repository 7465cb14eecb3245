// The figure's part of the page.
import { Artist } from './artist.js';
import { byId } from './elements.js';
import { neededExtent } from './framing.js';
import { Labeller } from './labels.js';
import { Paper } from './paper.js';
import { Viewport } from './viewport.js';
/** @import {Practice} from './practice.js' */
/** @import {State} from './state.js' */

const printedSize = [680, 460];
/** How much too small a figure may get before the view follows it. */
const mostShrinking = 1.5;

export class Board {
  /** @param {State} state */
  constructor(state) {
    this.state = state;
    this.viewport = new Viewport();
    this.labeller = new Labeller(getComputedStyle(byId('drawing')).fontFamily);
    this.isPrinting = false;
    /** Whether the reader has panned or zoomed. */
    this.isMoved = false;
    /** @type {Practice | undefined} While it is set, it has the paper. */
    this.practice = undefined;
    /** @type {{text: string, refs: number[]}[]} Lines that would fix a loose figure. */
    this.suggestions = [];
    /** @type {(() => void)[]} */
    this.listeners = [];
    let shown = '0,false';
    state.listeners.push(() => {
      const now = String([state.step, state.strokes > 0]);
      if (now === shown || !this.keepInView()) this.draw();
      shown = now;
    });
    new ResizeObserver(() => this.resize()).observe(byId('frame'));
    this.printWhole();
  }

  printWhole() {
    let onScreen = { ...this.viewport, isMoved: false };
    addEventListener('beforeprint', () => {
      if (!this.isPrinting) onScreen = { ...this.viewport, isMoved: this.isMoved };
      [this.isPrinting, this.isMoved] = [true, false];
      this.resize();
    });
    addEventListener('afterprint', () => {
      [this.isPrinting, this.isMoved] = [false, onScreen.isMoved];
      Object.assign(this.viewport, { centre: onScreen.centre, scale: onScreen.scale });
      this.resize();
    });
  }

  resize() {
    const { clientWidth, clientHeight } = byId('frame');
    const size = this.isPrinting ? printedSize : [clientWidth, clientHeight];
    if (String(size) === String(this.viewport.size)) return;
    this.viewport.size = size;
    byId('figure').setAttribute('viewBox', `0 0 ${size.join(' ')}`);
    if (this.isMoved) this.draw();
    else this.fit();
  }

  get step() {
    return this.isPrinting ? 0 : this.state.step;
  }

  extent() {
    return this.practice?.exercise.extent ?? neededExtent(this.state, this.step);
  }

  fit(extent = this.extent()) {
    this.isMoved = false;
    this.viewport.fit(extent);
    this.draw();
  }

  /** Fits the figure anew if it has left a view that the reader has not chosen, or is lost in it. */
  keepInView() {
    if (this.isMoved) return false;
    const { viewport } = this;
    const extent = this.extent();
    const isAmiss =
      viewport.scaleFor(extent) > mostShrinking * viewport.scale ||
      [0, 2].some((corner) => !viewport.shows(viewport.onPaper(extent.slice(corner, corner + 2))));
    if (isAmiss) this.fit(extent);
    return isAmiss;
  }

  /** @param {number[]} from @param {number[]} to */
  move(from, to, factor = 1) {
    this.isMoved = true;
    this.viewport.move(from, to, factor);
    this.draw();
  }

  /** Keeps the figure's middle where it is on the paper. @param {() => void} change */
  inPlace(change) {
    const before = this.extent();
    change();
    const after = this.extent();
    this.viewport.centre = this.viewport.centre.map(
      (x, axis) => x + (after[axis] + after[axis + 2] - before[axis] - before[axis + 2]) / 2,
    );
    if (!this.keepInView()) this.draw();
  }

  /** @param {number} factor */
  zoom(factor) {
    this.move(this.viewport.middle, this.viewport.middle, factor);
  }

  draw() {
    const { lesson, figure } = this.state;
    const paper = new Paper(this.viewport);
    const artist = this.practice?.drawOn(paper) ?? this.drawFigure(paper);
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

  /** Whether an item of this step is on the paper yet. @param {number} step */
  reaches(step) {
    const { strokes, openStrokes } = this.state;
    return this.step === 0 || step <= this.step - (strokes < openStrokes.length ? 1 : 0);
  }

  /** @param {Paper} paper */
  drawFigure(paper) {
    const { lesson, figure, path, openStrokes } = this.state;
    for (const piece of path) {
      const places = piece.map((place) => this.viewport.onPaper(place));
      paper.polyline(places, lesson.pens.handle, true)?.classList.add('path');
    }
    const byStroke = this.step > 0 && openStrokes.length > 0;
    const artist = new Artist(lesson, figure.values, paper, {
      isShown: (item) => this.reaches(item.step) && (!item.isPassing || item.step === this.step),
      litStep: byStroke ? 0 : this.step,
    });
    artist.drawItems();
    if (byStroke) this.drawStrokes(artist);
    if (this.step === 0) this.suggestions.forEach((line) => artist.drawSuggestion(line));
    return artist;
  }

  /** Those made so far, with the earlier ones that they start from. @param {Artist} artist */
  drawStrokes(artist) {
    const { lesson, drawing, openStrokes, strokes, strokeShapes = [] } = this.state;
    const own = openStrokes.slice(0, strokes);
    const { helper, litHelper, lit } = lesson.pens;
    const pencil = { ...helper, dashed: false, dot: 'solid' };
    const newest = own[own.length - 1];
    const older = new Set([...own.flatMap((id) => drawing[id].from), ...own.slice(0, -1)]);
    artist.drawStroke(drawing[newest], strokeShapes[newest], {
      ...litHelper,
      width: lit.width,
      dashed: false,
      dot: 'solid',
    });
    artist.paper.underneath(() =>
      older.forEach((id) => artist.drawStroke(drawing[id], strokeShapes[id], pencil)),
    );
  }
}
