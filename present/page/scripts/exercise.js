// A problem as an exercise: what is given, what the pupil has drawn, and whether that is the figure.
import { givensOf, markOf } from './givens.js';
import { curveThrough, directionAt, gapBetween, isPoint, redrawn } from './pencil.js';
import { tolerances } from './tolerances.js';
import { across, distance, dot, heading, layOff, minus } from './vectors.js';
import { extentOf } from './viewport.js';

/** @import {Shapes} from './pencil.js' */
/** @import {State} from './state.js' */
/** @import {Shape, Stroke} from './types.js' */

/** @typedef {Map<number, number>} Found By step of the program: the mark that is its shape. */

/** How far the givens move, in sizes of the figure. */
const shareMoved = 0.004;

/**
 * The congruences that take two points to two others.
 * @param {Shape[]} from @param {Shape[]} to @returns {((shape: Shape) => Shape)[]}
 */
function congruences(from, to) {
  const [before, after] = [heading(from[0], from[1]), heading(to[0], to[1])];
  return [1, -1].map((sense) => (shape) => {
    /** @param {number[]} start @param {number[]} way */
    const turned = (start, way) =>
      layOff(
        layOff(start, dot(way, before), after),
        sense * dot(way, across(before)),
        across(after),
      );
    const rest = shape.slice(2);
    return [
      ...turned(to[0], minus(shape, from[0])),
      ...(rest.length === 2 ? turned([0, 0], rest) : rest),
    ];
  });
}

export class Exercise {
  /** @param {State} state */
  constructor(state) {
    this.state = state;
    const { marks, refs, corners } = givensOf(state);
    /** @type {Stroke[]} */
    this.marks = marks;
    this.givenCount = marks.length;
    this.givenRefs = refs;
    this.extent = extentOf(corners);
    this.goals = state.lesson.outputs.map(({ ref }) => ref).filter((ref) => !refs.has(ref));
    /** @type {Map<number, string[]>} What the steps call the shapes that they make. */
    this.names = new Map(state.lesson.outputs.map(({ ref, name }) => [ref, [name, '']]));
    const texts = new Set(state.lesson.steps.flatMap(({ text }) => text.split(/[ ,.:]/)));
    for (const { ref, name } of state.drawing) {
      if (ref !== undefined && (texts.has(name.join('')) || !this.names.has(ref)))
        this.names.set(ref, texts.has(name.join('')) ? name : ['', '']);
    }
  }

  /** The lines and circles among some shapes that are not given. @param {Shape[]} shapes */
  strokesAmong(shapes) {
    const { size } = this.state;
    const givens = this.marks.slice(0, this.givenCount);
    return shapes.filter(
      (shape) =>
        !isPoint(shape) &&
        !givens.some(({ value }) => gapBetween(shape, value, size) < tolerances.alike * size),
    ).length;
  }

  /** Ours measure a length or an angle off. A pupil copies it, with one circle or with three. */
  get ourStrokes() {
    const { drawing, strokeShapes = drawing.map(({ value }) => value) } = this.state;
    const copying = drawing.map(({ type, param, text }) =>
      type === 'angle' || (type === 'axis' && param !== undefined)
        ? 3
        : Number(type === 'length' && text !== ''),
    );
    return copying.reduce((sum, count) => sum + count, this.strokesAmong(strokeShapes));
  }

  /**
   * Where the figure may lie on the paper: as it is, or if nothing fixes its place, with its first
   * two points on any two of the pupil's.
   * @param {Shapes} values @param {Shapes} shapes @param {number} gap
   */
  placings(values, shapes, gap) {
    const first = [...this.names.keys()]
      .sort((a, b) => a - b)
      .flatMap((ref) => (values[ref] && isPoint(values[ref]) ? [values[ref]] : []));
    const base = [first[0], first.find((point) => distance(point, first[0]) > gap) ?? []];
    const asItIs = [(/** @type {Shape} */ shape) => shape];
    if (this.state.lesson.placement === 0 || base[1].length === 0) return asItIs;
    const points = shapes.flatMap((shape, id) =>
      shape && isPoint(shape) && !this.marks[id].isMeasure ? [shape] : [],
    );
    return points.flatMap((a) => [
      ...congruences(base, [a, layOff(a, 1, minus(base[1], base[0]))]).slice(0, 1),
      ...points
        .filter((b) => Math.abs(distance(a, b) - distance(base[0], base[1])) < gap)
        .flatMap((b) => congruences(base, [a, b])),
    ]);
  }

  /**
   * The most of a figure that is on the paper, goals before helpers.
   * @param {Shapes[]} figures @param {Shapes} shapes @param {number} gap @returns {Found}
   */
  bestMatch(figures, shapes, gap) {
    const { size } = this.state;
    let [best, most] = [new Map(), -1];
    for (const values of figures) {
      for (const placed of this.placings(values, shapes, gap)) {
        /** @type {Found} */
        const found = new Map();
        for (const ref of this.names.keys()) {
          const wanted = values[ref] && placed(values[ref]);
          const id = shapes.findIndex((shape) => gapBetween(wanted, shape, size) < gap);
          if (id >= 0) found.set(ref, id);
        }
        const staysPut = [...this.givenRefs].every(
          (ref) => !this.names.has(ref) || (found.get(ref) ?? Infinity) < this.givenCount,
        );
        const score = this.goals.filter((ref) => found.has(ref)).length + found.size / 1e4;
        if (staysPut && score > most) [best, most] = [found, score];
      }
    }
    return best;
  }

  /**
   * The solutions for givens that are a little off. Equal lengths stay equal, and an angle that
   * ruler and compass can make stays, since a pupil may rely on both. Givens that must keep a
   * special position do not move.
   */
  movedFigures() {
    const { state } = this;
    /** @param {number} seed */
    const jitter = (seed) => shareMoved * Math.sin(1 + 7 * seed);
    const settings = new Map(state.figure.settings);
    state.lesson.inputs.forEach((input, index) => {
      const value = state.valueOf(input);
      if (!value || (input.isAngle && value[0] % 3 === 0)) return;
      const moved = isPoint(value)
        ? layOff(value, shareMoved * state.size, directionAt(137 * index + 20))
        : [value[0] * (1 + jitter(value[0]))];
      settings.set(input, moved);
    });
    const moved = this.figuresFor(settings);
    return moved.length > 0 ? moved : this.figuresFor(state.figure.settings);
  }

  /** @param {import('./figure.js').Settings} settings */
  figuresFor(settings) {
    return [...new Set([this.state.solution, ...this.state.solutions])]
      .map((solution) => solution.fork().figureFor(settings))
      .flatMap(({ values, failures }) => (failures.length === 0 ? [values] : []));
  }

  /** @param {number} eye The least gap that one can see. */
  judge(eye) {
    const { size, figure } = this.state;
    const exact = tolerances.alike * size;
    const present = this.figuresFor(figure.settings);
    const shapes = this.marks.map(({ value }) => value);
    /** @param {Found} match */
    const isWhole = (match) => this.goals.every((ref) => match.has(ref));
    const found = this.bestMatch(present, shapes, exact);
    const holds = () => {
      const moved = this.movedFigures();
      return isWhole(this.bestMatch(moved, redrawn(this.marks, moved[0]), exact));
    };
    const isReached = isWhole(found) && holds();
    return { found, isReached, looksRight: isWhole(this.bestMatch(present, shapes, eye)) };
  }

  /** The first written step that a missing goal still needs, or 0. @param {Found} found */
  nextStep(found) {
    const { program } = this.state.lesson;
    const isMissing = (/** @type {number} */ ref) => !found.has(ref) && !this.givenRefs.has(ref);
    const needed = new Set(this.goals.filter(isMissing));
    for (const ref of needed) program[ref].from.filter(isMissing).forEach((at) => needed.add(at));
    const steps = [...needed].flatMap((ref) => (this.names.has(ref) && program[ref].number) || []);
    return steps.length > 0 ? Math.min(...steps) : 0;
  }

  /** Returns its place in the list, or that of the same mark. @param {Stroke} mark */
  add(mark) {
    const { size } = this.state;
    const same = this.marks.findIndex(
      ({ value }) => gapBetween(value, mark.value, size) < tolerances.drift * size,
    );
    return same >= 0 ? same : this.marks.push(mark) - 1;
  }

  /** @param {'line' | 'circle'} type @param {number[]} from */
  addCurve(type, from) {
    const points = from.map((id) => this.marks[id].value);
    const value = curveThrough(type, points);
    if (value && (value.length === 4 || value[2] > 0)) this.add(markOf(type, from, value));
  }
}
