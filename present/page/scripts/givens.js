// What is on the paper when an exercise starts: the given objects, and below them the measures.
import { neededExtent } from './framing.js';
import { curveThrough, directionAt, isPoint } from './pencil.js';
import { between, degreesOf, distance, layOff, minus } from './vectors.js';
import { extentOf, sizeOfExtent } from './viewport.js';
import { readable } from './words.js';
/** @import {Shapes} from './pencil.js' */
/** @import {State} from './state.js' */
/** @import {Shape, Stroke} from './types.js' */

/** @typedef {{label: string, isAngle: boolean, of: (values: Shapes) => number}} Measure */

/** @param {Stroke['type']} type @param {number[]} from @param {Shape} value @returns {Stroke} */
export function markOf(type, from, value) {
  return { type, from, value, name: ['', ''], text: '', step: 0 };
}

/** The params, and the numbers that our strokes measure off. @param {State} state */
function measuresOf({ lesson, drawing, figure }) {
  /** @type {Map<string, Measure>} */
  const measures = new Map();
  for (const { name, step, unit = '', isAngle = false } of lesson.inputs) {
    const label = `${name} = ${readable(figure.values[step]?.[0] ?? 0)}${unit}`;
    if (
      drawing.some(({ param }) => param === step) ||
      lesson.items.some((item) => item.value === step)
    )
      measures.set(label, { label, isAngle, of: (values) => Math.abs(values[step]?.[0] ?? 0) });
  }
  for (const { type, measure = 0, param, value, from } of drawing) {
    const isAngle = type === 'angle';
    if ((!isAngle && type !== 'length') || param !== undefined) continue;
    const number = isAngle ? Math.abs(degreesOf(minus(value, drawing[from[0]].value))) : measure;
    const label = readable(number) + (isAngle ? '°' : '');
    measures.set(label, { label, isAngle, of: () => number });
  }
  return [...measures.values()];
}

/**
 * A length is two points, and an angle three with its arms.
 * @param {State} state @param {number[]} extent @param {Stroke[]} marks
 */
function addMeasures(state, extent, marks) {
  const size = sizeOfExtent(extent);
  let [x, y] = [extent[0], extent[1] - 0.3 * size];
  for (const { label, isAngle, of } of measuresOf(state)) {
    const arm = 0.25 * size;
    const width = isAngle ? 2 * arm : of(state.figure.values);
    if (x > extent[0] && x + width > extent[0] + 1.6 * size) [x, y] = [extent[0], y - 0.3 * size];
    const start = [isAngle ? x + arm : x, y];
    /** @type {((values: Shapes) => Shape)[]} */
    const ends = isAngle
      ? [() => [start[0] + arm, start[1]], (values) => layOff(start, arm, directionAt(of(values)))]
      : [(values) => [start[0] + of(values), start[1]]];
    const first = marks.length;
    for (const place of [() => start, ...ends])
      marks.push({ ...markOf('given', [], place(state.figure.values)), place, isMeasure: true });
    ends.forEach((_, index) => {
      const from = [first, first + 1 + index];
      const value = curveThrough('line', [start, marks[from[1]].value]);
      const name = [index === 0 ? label : '', ''];
      if (value) marks.push({ ...markOf('line', from, value), name, isMeasure: true });
    });
    x += width + 0.12 * size;
  }
}

/** The figure, and those points of our strokes that are not far from it. @param {State} state */
function roomToWork(state) {
  const extent = neededExtent(state, 0);
  const corners = [extent.slice(0, 2), extent.slice(2)];
  const middle = between(corners[0], corners[1], 0.5);
  const near = (state.strokeShapes ?? []).filter(
    (shape) => isPoint(shape) && distance(shape, middle) < 1.5 * sizeOfExtent(extent),
  );
  return extentOf([...corners, ...near]);
}

/** The points that a loose figure starts from count as given. @param {State} state */
export function givensOf(state) {
  const { lesson, figure, drawing } = state;
  const refs = new Set(
    lesson.items
      .filter(({ type }) => ['point', 'line', 'circle', 'arc'].includes(type))
      .filter(({ style }) => style === 'given' || style === 'handle')
      .map((item) => item.refs[0]),
  );
  /** @type {Stroke[]} */
  const marks = [...refs].map((ref) => ({ ...markOf('given', [], figure.values[ref] ?? []), ref }));
  for (const { type, ref, value, name } of drawing) {
    if (type === 'mark' && ref === undefined) marks.push({ ...markOf('given', [], value), name });
  }
  for (const { type, style, refs: ends } of lesson.items) {
    const from = ends.map((ref) => [...refs].indexOf(ref));
    if (type !== 'segment' || style === 'helper' || from.includes(-1)) continue;
    const value = curveThrough('line', [marks[from[0]].value, marks[from[1]].value]);
    if (value) marks.push(markOf('line', from, value));
  }
  const extent = roomToWork(state);
  addMeasures(state, extent, marks);
  const room = 0.1 * sizeOfExtent(extent);
  const corners = [
    [extent[0], extent[1], room],
    [extent[2], extent[3], room],
  ];
  corners.push(
    ...marks.flatMap(({ type, value, isMeasure }) =>
      isMeasure && type === 'given' ? [value] : [],
    ),
  );
  return { marks, refs, corners };
}
