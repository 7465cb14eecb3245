// Vectors for laying out marks. Only the first two numbers of a shape count.

/** @typedef {number[]} Vector */

/** @type {(a: Vector, b: Vector) => Vector} */
export const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
/** @type {(from: Vector, length: number, way: Vector) => Vector} */
export const layOff = (from, length, way) => [from[0] + length * way[0], from[1] + length * way[1]];
/** @type {(a: Vector, b: Vector, share: number) => Vector} */
export const between = (a, b, share) => layOff(a, share, minus(b, a));
/** @type {(a: Vector, b: Vector) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
/** @type {(a: Vector, b: Vector) => number} */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @type {(v: Vector) => Vector} */
export const across = (v) => [-v[1], v[0]];
/** @type {(v: Vector) => Vector} */
export const opposite = (v) => [-v[0], -v[1]];

/** @param {Vector} from @param {Vector} to */
export function heading(from, to) {
  const length = distance(from, to);
  return length > 0 ? [(to[0] - from[0]) / length, (to[1] - from[1]) / length] : [1, 0];
}

// On paper y grows downward, and angles are degrees, counter-clockwise as the reader sees them.

/** @type {(degrees: number) => Vector} */
export const wayAt = (degrees) => [
  Math.cos((degrees * Math.PI) / 180),
  -Math.sin((degrees * Math.PI) / 180),
];
/** @type {(way: Vector) => number} */
export const degreesOf = (way) => (Math.atan2(-way[1], way[0]) * 180) / Math.PI;
/** @type {(start: number, end: number) => number} */
export const sweepBetween = (start, end) => (end - start + 1080) % 360;
