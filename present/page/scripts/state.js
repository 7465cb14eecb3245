// All that the reader has chosen, and the figure that comes of it.
import { continuedSolution, figureNear } from './continuity.js';
import { Solution } from './figure.js';
import { tracedPath } from './handles.js';
import { strokesFor } from './pencil.js';
import { sizeOfExtent } from './viewport.js';
import { written } from './words.js';
/** @import {Formula, Input, Lesson, Shape, Stroke} from './types.js' */
/** @import {Figure, Settings} from './figure.js' */

/** @type {Stroke[]} */
const noStrokes = [];

export class State {
  /** @param {Lesson} lesson @param {Formula[]} formulas */
  constructor(lesson, formulas) {
    this.lesson = lesson;
    this.formulas = formulas;
    this.size = sizeOfExtent(lesson.extent);
    this.solutions = this.listedSolutions();
    this.solution = this.solutions[lesson.first];
    /** @type {Settings} */
    this.settings = new Map();
    this.figure = this.solution.figureFor(this.settings);
    this.startValues = this.figure.values;
    /** The current written step, or 0 for the whole figure. */
    this.step = 0;
    /** How many of its single strokes are shown. */
    this.strokes = 0;
    /** @type {{ref: number, handle: Input} | undefined} */
    this.traced = undefined;
    /** @type {{key: string, pieces: Shape[][]}} */
    this.lastPath = { key: '', pieces: [] };
    /** @type {{figure?: Figure, shapes?: Shape[]}} */
    this.lastStrokes = {};
    /** @type {(() => void)[]} */
    this.listeners = [];
  }

  listedSolutions() {
    const { lesson, formulas } = this;
    return lesson.solutions.map(
      (branches, index) => new Solution(lesson, formulas, branches, index),
    );
  }

  changed() {
    this.listeners.forEach((listener) => listener());
  }

  /** @param {Settings} settings */
  apply(settings) {
    this.show(settings, figureNear(this, this.solution, settings));
  }

  /** @param {Settings} settings @param {Figure} figure */
  show(settings, figure) {
    [this.settings, this.figure] = [settings, figure];
    this.strokes = Math.min(this.strokes, this.strokesOf(this.step).length);
    this.changed();
  }

  /** @param {Input} input @param {Shape} value */
  set(input, value) {
    const settings = new Map(this.settings).set(input, value);
    const figure = figureNear(this, this.solution, settings);
    const solution = input.type === 'handle' ? this.solution : continuedSolution(this, figure);
    if (solution === this.solution) return this.show(settings, figure);
    this.solution = this.solutions[solution.index] = solution;
    this.apply(settings);
  }

  reset() {
    this.solutions = this.listedSolutions();
    this.solution = this.solutions[this.solution.index] ?? this.solutions[this.lesson.first];
    this.apply(new Map());
  }

  /** @param {number} index */
  chooseSolution(index) {
    this.solution = this.solutions[(index + this.solutions.length) % this.solutions.length];
    this.apply(this.settings);
  }

  /** @param {number} step */
  goTo(step, strokes = 0) {
    [this.step, this.strokes] = [step, strokes];
    this.changed();
  }

  /** @param {Input} input */
  valueOf(input) {
    return this.settings.get(input) ?? this.figure.values[input.step];
  }

  get hasStartValues() {
    return [...this.settings].every(([input, value]) =>
      value.every((number, index) => number === this.startValues[input.step]?.[index]),
    );
  }

  /** A solution that has no strokes of its own tries those of the first. */
  get drawing() {
    const { drawings } = this.lesson;
    return drawings[this.solution.index] ?? drawings[0] ?? noStrokes;
  }

  /** Their places in the drawing. @param {number} step */
  strokesOf(step) {
    return this.drawing.flatMap((stroke, id) => (stroke.step === step && stroke.text ? [id] : []));
  }

  /** The shape of each stroke, if they give the present figure. */
  get strokeShapes() {
    const { figure, drawing, size } = this;
    if (this.lastStrokes.figure !== figure)
      this.lastStrokes = { figure, shapes: strokesFor(drawing, figure.values, size) };
    return this.lastStrokes.shapes;
  }

  /** The strokes of the current step, if it is open and they fit. */
  get openStrokes() {
    return this.strokes > 0 && this.strokeShapes ? this.strokesOf(this.step) : [];
  }

  get path() {
    if (!this.traced) return [];
    const { ref, handle } = this.traced;
    const others = [...this.settings]
      .filter(([input]) => input !== handle)
      .map(([input, value]) => [input.name, value]);
    const key = JSON.stringify([ref, handle.name, handle.range, this.solution.index, others]);
    if (key !== this.lastPath.key)
      this.lastPath = { key, pieces: tracedPath(this.solution, this.settings, handle, ref) };
    return this.lastPath.pieces;
  }

  /**
   * A step or a note, with the present values where it quotes an input's.
   * @param {string} text @param {number} [step]
   */
  upToDate(text, step) {
    for (const [input, value] of this.settings) {
      if (input.type === 'handle') {
        text = text.replace(/([\p{L}\p{N}_']+) = -?\d+(\.\d+)?(e[-+]?\d+)?/gu, (all, name) =>
          name === input.name ? `${name} = ${written(value)}` : all,
        );
      } else if (input.type === 'point' && this.lesson.program[input.step].number === step) {
        text = text.replace(/\((?:[^()]|\([^()]*\))*[,;] (?:[^()]|\([^()]*\))*\)/, written(value));
      }
    }
    // eslint-disable-next-line no-control-regex
    return text.replace(/\x01(.*?)\x02(.*?)\x03/g, (_, name, asSaved) => {
      const setting = [...this.settings].find(([input]) => input.name === name);
      return setting ? written(setting[1]) + (setting[0].unit ?? '') : asSaved;
    });
  }
}
