// Keeps the shown figure whole and moving smoothly through values at which its steps break down.
import { everyBranch } from './discovery.js';
import { gapBetween } from './pencil.js';
import { tolerances } from './tolerances.js';
/** @import {Figure, Settings, Solution} from './figure.js' */
/** @import {State} from './state.js' */

/** In sizes of the figure. */
const leastJump = 0.02;
const outOfSight = 300;

/** Infinite unless both are whole. @param {State} state @param {Figure} a @param {Figure} b */
export function gapOfFigures({ lesson, size }, a, b) {
  if (a.failures.length + b.failures.length > 0) return Infinity;
  return lesson.outputs.reduce(
    (most, { ref }) => Math.max(most, gapBetween(a.values[ref], b.values[ref], size)),
    0,
  );
}

/**
 * The figure for these values. Steps that fail for them alone, and not on either side of them, say
 * nothing about the figure: then it is that of values very near, on the side of the present one.
 * @param {State} state @param {Solution} solution @param {Settings} settings @returns {Figure}
 */
export function figureNear(state, solution, settings) {
  const exact = solution.figureFor(settings);
  if (exact.failures.length === 0) return exact;
  for (const share of [tolerances.nudge, 100 * tolerances.nudge]) {
    const sides = [share, -share].map((by) => {
      let count = 0;
      const moved = new Map(settings);
      for (const [input, value] of settings) {
        const reach = by * (input.isAngle ? 90 : state.size);
        moved.set(
          input,
          value.map((x) => x + reach * Math.sin(++count)),
        );
      }
      return solution.fork().figureFor(moved);
    });
    if (gapOfFigures(state, sides[0], sides[1]) < outOfSight * state.size) {
      const [one, other] = sides.map((side) => gapOfFigures(state, side, state.figure));
      return { ...sides[other < one ? 1 : 0], isNear: true };
    }
  }
  return exact;
}

/** @param {State} state @param {Figure} from @param {Figure} to */
function settingsHalfway(state, from, to) {
  const settings = new Map(to.settings);
  for (const [input, value] of to.settings) {
    const before = from.settings.get(input) ?? state.startValues[input.step] ?? value;
    settings.set(
      input,
      value.map((x, axis) => (x + before[axis]) / 2),
    );
  }
  return settings;
}

/**
 * The solution that the shown figure turns into. A side is named by helpers, such as the line of
 * two centres, and where one of those turns over, two solutions change names. Halving the way
 * tells such a jump from a fast move.
 * @param {State} state @param {Figure} next The present solution's figure for the new values.
 */
export function continuedSolution(state, next) {
  let [from, to] = [state.figure, next];
  const gap = () => gapOfFigures(state, from, to);
  if (from.failures.length > 0) return state.solution;
  const trial = state.solution.fork();
  for (let round = 0; round < 12; ++round) {
    if (gap() < leastJump * state.size) return state.solution;
    const middle = trial.figureFor(settingsHalfway(state, from, to));
    const [behind, ahead] = [from, to].map((end) => gapOfFigures(state, end, middle));
    if (behind === Infinity && gap() < Infinity) break;
    [from, to] = behind >= ahead ? [from, middle] : [middle, to];
  }
  /** @param {Solution} solution */
  const continues = (solution) =>
    gapOfFigures(state, from, solution.fork().figureFor(to.settings)) <
      Math.min(gap() / 4, 5 * leastJump * state.size) &&
    solution.fork().figureFor(next.settings).failures.length === 0;
  return state.solutions.find(continues) ?? everyBranch(state).find(continues) ?? state.solution;
}
