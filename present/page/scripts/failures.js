// Says why there is no figure.
import { tolerances } from './tolerances.js';
import { readable, say } from './words.js';
/** @import {Lesson, Reason} from './types.js' */
/** @import {Figure} from './figure.js' */

/** In the keys of reasons. */
const breakdowns = /coincide|concentric|parallel|flat|by_zero|is_empty|does_not_fit|root_lost/;

/** @param {Reason} reason */
function explained({ key, numbers }) {
  if (key === 'root_lost') return say('page_root_lost');
  if (key === 'overflow') return say('page_overflow');
  if (key === 'plan_does_not_fit') return say('page_does_not_fit');
  // Enough digits that numbers said to differ are seen to.
  const [a, b, c] = numbers;
  const { alike } = tolerances;
  const close = Math.abs(a + b - c) < alike * Math.abs(c) || Math.abs(a - b) < alike * Math.abs(a);
  return say(key, ...numbers.map((number) => readable(number, close ? 15 : 7)));
}

/**
 * Curves that miss each other, and checks, say that there is no figure. Two things that fall
 * together only stop these steps.
 * @param {Figure} figure
 */
export function breaksDown({ failures: [first] }) {
  return first !== undefined && !first.step.line && breakdowns.test(first.reason.key);
}

/** Empty if nothing fails. @param {Lesson} lesson @param {Figure} figure */
export function failureText(lesson, { failures }) {
  if (failures.length === 0) return '';
  const [{ step, reason }] = failures;
  if (step.number) return say('step_fails', step.number, explained(reason));
  const broken = failures.find((failure) => failure.step.line);
  if (!broken?.step.line) return say('something_fails', explained(reason));
  const { line } = broken.step;
  return say('page_broken', line, lesson.statements[line].trim(), explained(broken.reason));
}
