// Follows a root of a numeric block as its inputs change.
import { tolerances } from './tolerances.js';
/** @import {Block, Formula, Track} from './types.js' */

/**
 * Gaussian elimination on rows that end in their right-hand side. `sign` is the determinant's.
 * @param {number[][]} rows
 * @returns {{solution: number[], sign: number} | undefined}
 */
export function solveLinear(rows) {
  const size = rows.length;
  let sign = 1;
  for (let column = 0; column < size; ++column) {
    let best = column;
    for (let row = column + 1; row < size; ++row) {
      if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) best = row;
    }
    [rows[column], rows[best]] = [rows[best], rows[column]];
    const pivot = rows[column];
    if (!(Math.abs(pivot[column]) > 0)) return undefined;
    sign *= Math.sign(pivot[column]) * (best === column ? 1 : -1);
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      for (let at = column; factor !== 0 && at <= size; ++at) row[at] -= factor * pivot[at];
    }
  }
  return { solution: rows.map((row, index) => row[size] / row[index]), sign };
}

/**
 * One Newton step, with each unknown in its own scale.
 * @param {Block} block @param {Formula[]} formulas @param {number[]} root @param {number[]} inputs
 */
function newtonStep(block, formulas, root, inputs) {
  const symbols = [...root, ...inputs];
  const { nudge } = tolerances;
  return solveLinear(
    block.residuals.map((index) => {
      const residual = () => /** @type {number[]} */ (formulas[index](symbols, false))[0];
      const slopes = root.map((value, unknown) => {
        symbols[unknown] = value + nudge * block.scales[unknown];
        const above = residual();
        symbols[unknown] = value - nudge * block.scales[unknown];
        const below = residual();
        symbols[unknown] = value;
        return (above - below) / (2 * nudge);
      });
      return [...slopes, -residual()];
    }),
  );
}

/**
 * Only short steps that shrink fast are trusted: others may end at another root.
 * @param {Block} block @param {Formula[]} formulas @param {number[]} guess @param {number[]} inputs
 */
function nearbyRoot(block, formulas, guess, inputs) {
  let root = guess;
  for (let most = 0.03; ;) {
    const step = newtonStep(block, formulas, root, inputs);
    if (!step) return undefined;
    const shares = step.solution.map(
      (d, i) => Math.abs(d) / Math.max(1, Math.abs(root[i]) / block.scales[i]),
    );
    const length = Math.max(...shares);
    if (!(length <= Math.max(most, tolerances.drift))) return undefined;
    root = root.map((value, index) => value + step.solution[index] * block.scales[index]);
    if (length <= tolerances.drift) return { root, sign: step.sign };
    most = length / 3;
  }
}

/**
 * The root that the track's turns into. The Jacobian keeps its sign on the way, which is the side
 * that a block keeps. Nothing if the root meets another and ends.
 * @param {Block} block @param {Formula[]} formulas @param {Track} track @param {number[]} inputs
 */
export function followRoot(block, formulas, track, inputs) {
  const isSame = inputs.every(
    (x, index) => Math.abs(x - track.inputs[index]) <= tolerances.last_digits * Math.abs(x),
  );
  if (isSame) return track.root;
  const sign = newtonStep(block, formulas, track.root, track.inputs)?.sign;
  let { root } = track;
  let done = 0;
  for (let stride = 1, tries = 0; done < 1; ++tries) {
    if (stride < tolerances.half_digits || tries > 600) return undefined;
    const share = Math.min(1, done + stride);
    const there = track.inputs.map((x, index) => (1 - share) * x + share * inputs[index]);
    const found = nearbyRoot(block, formulas, root, there);
    if (found && found.sign === sign) {
      [root, done, stride] = [found.root, share, stride * 1.5];
    } else {
      stride /= 2;
    }
  }
  return root;
}
