// Strokes of ruler and compass, ours or a pupil's, drawn again from other givens.
import { tolerances } from './tolerances.js';
import { across, distance, dot, heading, layOff, minus } from './vectors.js';
/** @import {Shape, Stroke} from './types.js' */

/** @typedef {(Shape | undefined)[]} Shapes */

/** @param {Shape} shape */
export const isPoint = (shape) => shape.length === 2;

/** @param {number} degrees */
export const directionAt = (degrees) => [
  Math.cos((degrees * Math.PI) / 180),
  Math.sin((degrees * Math.PI) / 180),
];

/** The place of a shape that is nearest to another. @param {Shape} shape @param {number[]} place */
export function footOn(shape, place) {
  if (isPoint(shape)) return shape;
  if (shape.length === 3) return layOff(shape, Math.abs(shape[2]), heading(shape, place));
  const along = shape.slice(2);
  return layOff(shape, dot(minus(place, shape), along), along);
}

/**
 * How far apart two shapes are. Lines are compared over the length `size`.
 * @param {Shape | undefined} a @param {Shape | undefined} b @param {number} size
 */
export function gapBetween(a, b, size) {
  if (!a || a.length !== b?.length) return Infinity;
  if (a.length < 4) return distance(a, b) + Math.abs(Math.abs(a[2] ?? 0) - Math.abs(b[2] ?? 0));
  return distance(a, footOn(b, a)) + size * Math.abs(dot(across(a.slice(2)), b.slice(2)));
}

/** The line through the crossings of two circles. @param {Shape} a @param {Shape} b */
function radicalAxis(a, b) {
  const [apart, way] = [distance(a, b), heading(a, b)];
  return [...layOff(a, (apart + (a[2] ** 2 - b[2] ** 2) / apart) / 2, way), ...across(way)];
}

/**
 * In an order that stays while the curves move.
 * @param {Shape} a @param {Shape} b @returns {Shape[]}
 */
export function crossingsOf(a, b) {
  const [first, second] = a.length < b.length ? [b, a] : [a, b];
  const line = first.length === 4 ? first : radicalAxis(first, second);
  const along = line.slice(2);
  if (second.length === 4) {
    const normal = across(second.slice(2));
    const slope = dot(along, normal);
    if (Math.abs(slope) < tolerances.drift) return [];
    return [layOff(line, dot(minus(second, line), normal) / slope, along)];
  }
  const foot = footOn(line, second);
  const square = second[2] ** 2 - distance(foot, second) ** 2;
  const noise = tolerances.bare_noise * second[2] ** 2;
  if (!(square >= -noise)) return [];
  const half = square > noise ? Math.sqrt(square) : 0;
  return [layOff(foot, half, along), layOff(foot, -half, along)];
}

/**
 * A line or a circle from its points.
 * @param {string} type @param {Shape[]} points @param {number} [param] An angle or a radius.
 */
export function curveThrough(type, [a, b, c], param = 0) {
  if (type === 'axis') return [...a, ...directionAt(param)];
  if (type === 'line') return distance(a, b) > 0 ? [...a, ...heading(a, b)] : undefined;
  return [...a, b ? distance(b, c ?? a) : Math.abs(param)];
}

/** @param {Shape[]} places @param {number[]} goal */
function indexOfNearest(places, goal) {
  const distances = places.map((place) => distance(place, goal));
  return distances.indexOf(Math.min(...distances));
}

/**
 * A crossing keeps its side, unless it is known as the one that is not some earlier point.
 * @param {Stroke[]} strokes @param {Shapes} shapes @param {Shape[]} found
 */
function sameCrossing(strokes, shapes, found) {
  const { from, value } = strokes[shapes.length];
  const before = crossingsOf(strokes[from[0]].value, strokes[from[1]].value);
  const side = indexOfNearest(before, value);
  const other = before[1 - side];
  const near = other && tolerances.alike * distance(other, value);
  const known = shapes.find((_, id) => other && gapBetween(strokes[id].value, other, 0) < near);
  return found[known ? 1 - indexOfNearest(found, known) : side];
}

/**
 * A free point keeps its place beside the two earlier points that are nearest, and so its side of
 * their line.
 * @param {Stroke[]} strokes @param {Shapes} shapes
 */
function carriedAlong(strokes, shapes) {
  const { value } = strokes[shapes.length];
  const [a, ...others] = shapes
    .flatMap((now, id) => (now && isPoint(now) ? [{ now, then: strokes[id].value }] : []))
    .sort((p, q) => distance(p.then, value) - distance(q.then, value));
  const b = others.find(({ then }) => distance(then, a.then) > distance(value, a.then) / 10);
  if (!b) return value;
  const [then, now, offset] = [minus(b.then, a.then), minus(b.now, a.now), minus(value, a.then)];
  const [x, y] = [then, across(then)].map((axis) => dot(offset, axis) / dot(then, then));
  return layOff(layOff(a.now, x, now), y, across(now));
}

/**
 * The shape of each stroke, where it has one. The figure decides between two crossings.
 * @param {Stroke[]} strokes @param {Shapes} values The figure's, by step of the program.
 */
export function redrawn(strokes, values) {
  /** @type {Shapes} */
  const shapes = [];
  /** @param {Stroke} stroke @param {Shape[]} from @returns {Shape | undefined} */
  const shapeOf = ({ type, value, ref, param, measure = 0, place, from: ids }, from) => {
    const wanted = values[ref ?? -1];
    if (place) return place(values);
    if (type === 'on') return footOn(from[0], carriedAlong(strokes, shapes));
    if (type === 'crossing') {
      const found = crossingsOf(from[0], from[1]);
      return wanted ? found[indexOfNearest(found, wanted)] : sameCrossing(strokes, shapes, found);
    }
    if (['line', 'axis', 'circle'].includes(type))
      return curveThrough(type, from, values[param ?? -1]?.[0]);
    if (ref !== undefined) return wanted;
    if (type === 'free') return carriedAlong(strokes, shapes);
    if (!from[0]) return value;
    const offset = minus(value, strokes[ids[0]].value);
    const now = values[param ?? -1]?.[0] ?? measure;
    const [x, y] = type === 'angle' ? directionAt(now - measure) : [now / measure, 0];
    return layOff(layOff(from[0], x, offset), y, across(offset));
  };
  for (const stroke of strokes) {
    const from = stroke.from.flatMap((id) => (shapes[id] ? [shapes[id]] : []));
    shapes.push(from.length === stroke.from.length ? shapeOf(stroke, from) : undefined);
  }
  return shapes;
}

/**
 * Our strokes for a figure, or nothing if they do not end in it.
 * @param {Stroke[]} strokes @param {Shapes} values @param {number} size
 */
export function strokesFor(strokes, values, size) {
  const fits = (/** @type {Shapes} */ shapes) =>
    strokes.every(({ ref }, id) => {
      const gap = gapBetween(shapes[id], values[ref ?? -1] ?? shapes[id], size);
      return gap < tolerances.least_divisor * size;
    });
  const shapes = redrawn(strokes, values);
  return fits(shapes) ? /** @type {Shape[]} */ (shapes) : undefined;
}
