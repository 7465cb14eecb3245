// Moving a loose figure: toward the pointer, and through a handle's whole range.
import { solveLinear } from './blocks.js';
import { tolerances } from './tolerances.js';
import { distance, dot, minus } from './vectors.js';
/** @import {Input, Shape} from './types.js' */
/** @import {Settings, Solution} from './figure.js' */

/** @param {Input} input */
export function rangeOf(input) {
  const [low, high] = input.range ?? [0, 1];
  return { low, high, span: high - low };
}

/**
 * Settings that bring the point of a step as near to `goal` as these handles can, by Gauss-Newton
 * steps of least length.
 * @param {Solution} solution @param {Settings} settings @param {Input[]} handles
 * @param {number} ref @param {number[]} goal
 */
export function pulledToward(solution, settings, handles, ref, goal) {
  const trial = solution.fork();
  const start = trial.figureFor(settings).values;
  const spans = handles.map((handle) => rangeOf(handle).span);
  /** @param {number[]} numbers @returns {Settings} */
  const settingsFor = (numbers) =>
    new Map([
      ...settings,
      ...handles.map((handle, i) => /** @type {[Input, Shape]} */ ([handle, [numbers[i]]])),
    ]);
  /** @param {number[]} numbers */
  const placeFor = (numbers) => trial.figureFor(settingsFor(numbers)).values[ref];

  /** @param {number[]} numbers @param {Shape} place */
  const improved = (numbers, place) => {
    const { nudge } = tolerances;
    const slopes = spans.map((span, moved) => {
      const there = placeFor(numbers.map((x, index) => (index === moved ? x + nudge * span : x)));
      return minus(there ?? place, place).map((change) => change / nudge);
    });
    /** @param {number} a @param {number} b */
    const product = (a, b) => slopes.reduce((sum, slope) => sum + slope[a] * slope[b], 0);
    const damping = tolerances.drift * (product(0, 0) + product(1, 1));
    const gap = minus(goal, place);
    const pull = solveLinear([
      [product(0, 0) + damping, product(0, 1), gap[0]],
      [product(0, 1), product(1, 1) + damping, gap[1]],
    ]);
    const shares = slopes.map((slope) => (pull ? dot(slope, pull.solution) : 0));
    const longest = Math.min(1, 0.1 / Math.max(...shares.map(Math.abs)));
    for (let part = longest; part > longest / 100; part /= 2) {
      const next = numbers.map((x, index) => x + part * shares[index] * spans[index]);
      const there = placeFor(next);
      if (there && distance(there, goal) < distance(place, goal) * (1 - tolerances.drift))
        return { numbers: next, place: there };
    }
    return undefined;
  };

  let numbers = handles.map((handle) => start[handle.step]?.[0] ?? 0);
  let place = start[ref];
  for (let round = 0; place && round < 16; ++round) {
    const better = improved(numbers, place);
    if (!better) break;
    ({ numbers, place } = better);
  }
  return settingsFor(numbers.map((x, index) => tidied(handles[index], x)));
}

/**
 * With few digits, and for a direction within its one turn.
 * @param {Input} handle @param {number} value
 */
function tidied(handle, value) {
  const { low, span } = rangeOf(handle);
  const wrapped =
    handle.isAngle && span === 360 ? value - 360 * Math.floor((value - low) / 360) : value;
  return roundedTo(wrapped, span / 1e4);
}

/** To the last decimal place that `fineness` has. @param {number} value @param {number} fineness */
export function roundedTo(value, fineness) {
  const unit = 10 ** Math.floor(Math.log10(fineness));
  return Number((Math.round(value / unit) * unit).toPrecision(15));
}

/**
 * The path of a point as a handle runs through its range, in pieces where the figure exists.
 * @param {Solution} solution @param {Settings} settings @param {Input} handle @param {number} ref
 * @returns {Shape[][]}
 */
export function tracedPath(solution, settings, handle, ref) {
  const { low, high, span } = rangeOf(handle);
  const present = solution.fork().figureFor(settings).values[handle.step]?.[0] ?? low;
  // Outward from the present value, so that a block stays with its root.
  return [low, high].flatMap((end) => {
    const trial = solution.fork();
    /** @param {number} value */
    const placeAt = (value) => {
      const figure = trial.figureFor(new Map(settings).set(handle, [value]));
      return figure.failures.length === 0 ? figure.values[ref] : undefined;
    };
    /** Near a dead point the path moves fast. @param {number} inside @param {number} outside */
    const placesToEdge = (inside, outside) => {
      const places = [];
      for (let round = 0; round < 14; ++round) {
        const middle = (inside + outside) / 2;
        const place = placeAt(middle);
        if (place) places.push(place);
        [inside, outside] = place ? [middle, outside] : [inside, middle];
      }
      return places;
    };
    const count = Math.max(1, Math.min(480, Math.ceil((240 * Math.abs(end - present)) / span)));
    const stride = (end - present) / count;
    /** @type {Shape[][]} */
    const pieces = [];
    /** @type {Shape[] | undefined} */
    let piece;
    for (let index = 0; index <= count; ++index) {
      const value = present + index * stride;
      const place = placeAt(value);
      if (place && !piece)
        pieces.push((piece = index > 0 ? placesToEdge(value, value - stride).reverse() : []));
      piece?.push(...(place ? [place] : placesToEdge(value - stride, value)));
      if (!place) piece = undefined;
    }
    return pieces;
  });
}
