// Solutions that the starting values did not have, such as the second of the ambiguous case.
import { Solution } from './figure.js';
import { tolerances } from './tolerances.js';
/** @import {State} from './state.js' */
/** @import {Figure} from './figure.js' */

/** In steps of the program: about as much as goes unnoticed after a drag. */
const discoveryBudget = 400_000;
const mostSolutions = 32;
const millisecondsOfRest = 200;

/** Tries every branch, where they are few. @param {State} state */
function discoverSolutions(state) {
  const { lesson, settings, solutions } = state;
  const choices = lesson.program.flatMap((step, ref) => (step.isChoice ? [ref] : []));
  const count = 2 ** choices.length;
  if (count * lesson.program.length > discoveryBudget || lesson.program.some((step) => step.block))
    return;
  const size = lesson.extent[2] - lesson.extent[0];
  /** Nothing for what is no solution. A line has two senses and many base points. @param {Figure} figure */
  const numbersOf = ({ values, failures }) =>
    failures.length > 0
      ? undefined
      : lesson.outputs.flatMap(({ ref }) => {
          const [x, y, dx = 0, dy] = values[ref] ?? [];
          if (dy === undefined) return [x, y, dx];
          const offset = x * dy - y * dx;
          return [offset * dy, offset * dx, size * dx * dx, size * dx * dy];
        });

  const known = solutions.map((solution) => numbersOf(solution.figureFor(settings)));
  for (let bits = 0; bits < count && solutions.length < mostSolutions; ++bits) {
    const branches = { second: choices.filter((_, place) => (bits >> place) & 1), roots: {} };
    const candidate = new Solution(lesson, state.formulas, branches, solutions.length);
    const numbers = numbersOf(candidate.figureFor(settings));
    const gap = tolerances.alike * size;
    if (numbers && !known.some((old) => old?.every((x, at) => Math.abs(x - numbers[at]) <= gap))) {
      known.push(numbers);
      solutions.push(candidate);
    }
  }
}

/** Looks for more solutions whenever changed values have come to rest. @param {State} state */
export function watchForSolutions(state) {
  let { settings } = state;
  let timer = 0;
  const look = () => {
    const before = state.solutions.length;
    if (!state.hasStartValues) discoverSolutions(state);
    if (state.solutions.length > before) state.changed();
  };
  state.listeners.push(() => {
    if (state.settings === settings) return;
    ({ settings } = state);
    clearTimeout(timer);
    timer = window.setTimeout(look, millisecondsOfRest);
  });
}
