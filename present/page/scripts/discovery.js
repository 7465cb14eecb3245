// Solutions that the starting values did not have, such as the second of the ambiguous case.
import { Solution } from './figure.js';
import { gapBetween } from './pencil.js';
import { tolerances } from './tolerances.js';
/** @import {State} from './state.js' */

/** In steps of the program: about as much as goes unnoticed after a drag. */
const discoveryBudget = 400_000;
const mostSolutions = 32;
const millisecondsOfRest = 200;

/** Each way through the choices, as the next solution of the list, if they are few. @param {State} state */
export function everyBranch({ lesson, formulas, solutions }) {
  const choices = lesson.program.flatMap((step, ref) => (step.isChoice ? [ref] : []));
  const count = 2 ** choices.length;
  if (count * lesson.program.length > discoveryBudget || lesson.program.some((step) => step.block))
    return [];
  return Array.from({ length: count }, (_, bits) => {
    const branches = { second: choices.filter((__, place) => (bits >> place) & 1), roots: {} };
    return new Solution(lesson, formulas, branches, solutions.length);
  });
}

/** @param {State} state */
function discoverSolutions(state) {
  const { lesson, figure, solutions, size } = state;
  const known = solutions
    .map((solution) => solution.figureFor(figure.settings))
    .filter(({ failures }) => failures.length === 0);
  for (const candidate of everyBranch(state)) {
    const found = candidate.figureFor(figure.settings);
    const isNew = known.every(({ values }) =>
      lesson.outputs.some(
        ({ ref }) => gapBetween(values[ref], found.values[ref], size) > tolerances.alike * size,
      ),
    );
    if (found.failures.length === 0 && isNew && solutions.length < mostSolutions) {
      known.push(found);
      candidate.index = solutions.push(candidate) - 1;
    }
  }
}

/** Looks for more solutions whenever changed values have come to rest. @param {State} state */
export function watchForSolutions(state) {
  let { settings } = state;
  let timer = 0;
  const look = () => {
    const before = state.solutions.length;
    if (!state.hasStartValues && !state.figure.isNear) discoverSolutions(state);
    if (state.solutions.length > before) state.changed();
  };
  state.listeners.push(() => {
    if (state.settings === settings) return;
    ({ settings } = state);
    clearTimeout(timer);
    timer = window.setTimeout(look, millisecondsOfRest);
  });
}
