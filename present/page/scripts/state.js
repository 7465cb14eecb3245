// All that the reader has chosen, and the figure that comes of it.
import { Solution } from './figure.js';
import { tracedPath } from './handles.js';
import { written } from './words.js';
/** @import {Formula, Input, Lesson, Shape} from './types.js' */
/** @import {Settings} from './figure.js' */

export class State {
  /** @param {Lesson} lesson @param {Formula[]} formulas */
  constructor(lesson, formulas) {
    this.lesson = lesson;
    this.formulas = formulas;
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
    this.settings = settings;
    this.figure = this.solution.figureFor(settings);
    this.changed();
  }

  /** @param {Input} input @param {Shape} value */
  set(input, value) {
    this.apply(new Map(this.settings).set(input, value));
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

  /** Strokes are worked out once, for the first solution. */
  get strokesFit() {
    return this.hasStartValues && this.solution.index === 0;
  }

  /** The strokes of the current step, if it is open and they fit. */
  get openStrokes() {
    return this.strokes > 0 && this.strokesFit ? this.lesson.steps[this.step - 1].strokes : [];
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
