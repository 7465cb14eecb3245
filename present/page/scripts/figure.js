// Runs the program on one solution's branches.
import { followRoot } from './blocks.js';
/** @import {Branches, Formula, Input, Lesson, Reason, Shape, Step, Track} from './types.js' */

/**
 * @typedef {Map<Input, Shape>} Settings The inputs that the reader has changed.
 * @typedef {{step: Step, reason: Reason}} Failure
 * @typedef {object} Figure
 * @property {(Shape | undefined)[]} values By step, as far as the steps go.
 * @property {Failure[]} failures Of the plan and the checks, in order.
 * @property {Settings} settings
 * @property {boolean} [isNear] Whether those are only near to the ones that were asked for.
 */

export class Solution {
  /**
   * @param {Lesson} lesson @param {Formula[]} formulas @param {Branches} branches
   * @param {number} index
   */
  constructor(lesson, formulas, branches, index) {
    this.lesson = lesson;
    this.formulas = formulas;
    this.index = index;
    this.branches = branches;
    this.second = new Set(branches.second);
    /** The last root of each block. */
    this.tracks = { ...branches.roots };
  }

  /** A copy to try values on, whose blocks go their own way. */
  fork() {
    const copy = new Solution(this.lesson, this.formulas, this.branches, this.index);
    copy.tracks = { ...this.tracks };
    return copy;
  }

  /** @param {Settings} settings @returns {Figure} */
  figureFor(settings) {
    /** @type {Figure} */
    const figure = { values: [], failures: [], settings };
    const { values } = figure;
    for (const [input, value] of settings) {
      values[input.step] = value;
      input.coordinates?.forEach((ref, axis) => (values[ref] = [value[axis]]));
    }
    this.lesson.program.forEach((step, ref) => {
      if (values[ref] || !step.from.every((input) => values[input])) return;
      const result = this.run(
        step,
        ref,
        step.from.flatMap((input) => values[input] ?? []),
      );
      if (Array.isArray(result) && result.every(Number.isFinite)) {
        values[ref] = result;
      } else if (step.number !== undefined || step.line !== undefined) {
        const reason = Array.isArray(result) ? { key: 'overflow', numbers: [] } : result;
        figure.failures.push({ step, reason });
      }
    });
    return figure;
  }

  /** @param {Step} step @param {number} ref @param {number[]} inputs @returns {Shape | Reason} */
  run(step, ref, inputs) {
    if (step.call !== undefined) return this.formulas[step.call](inputs, this.second.has(ref));
    if (step.unpack !== undefined) return [inputs[step.unpack]];
    if (!step.block) return [step.literal ?? NaN];
    for (const track of new Set([this.tracks[ref], this.branches.roots[ref]])) {
      const root = track && followRoot(step.block, this.formulas, track, inputs);
      if (root) {
        this.tracks[ref] = { inputs, root };
        return root;
      }
    }
    return { key: 'root_lost', numbers: [] };
  }
}

/**
 * The handles that a step depends on, the latest last.
 * @param {Lesson} lesson @param {number} ref
 */
export function handlesBehind(lesson, ref) {
  const handles = lesson.inputs.filter((input) => input.type === 'handle');
  if (handles.length === 0) return handles;
  const behind = new Set([ref]);
  for (const step of behind) lesson.program[step].from.forEach((input) => behind.add(input));
  return handles.filter((handle) => behind.has(handle.step));
}
