// Puts values that were changed in the figure into the lines that gave them.
import { readable, typedNumber } from '../../present/page/scripts/words.js';
/** @import {Change} from './types.js' */

/** @param {string} text @param {number} number */
const isWritten = (text, number) =>
  Math.abs(typedNumber(text) - number) <= 1e-12 * Math.abs(number);

/** @param {string} code @param {Change} change */
function withPoint(code, { name, start, value }) {
  const [x, y] = value.map((number) => readable(number, 10));
  for (const { 0: all, 1: inside, index } of code.matchAll(/\(([^()]*)\)/g)) {
    const parts = inside.split(inside.includes(';') ? ';' : ',');
    if (parts.length === 2 && parts.every((part, axis) => isWritten(part, start[axis])))
      return `${code.slice(0, index)}(${x}, ${y})${code.slice(index + all.length)}`;
  }
  const [left, right] = code.split('=');
  return right && left.trim().endsWith(name) ? `${left}= (${x}, ${y})` : undefined;
}

/**
 * The number that follows the name, or the last one that is the old value, or else the right side.
 * @param {string} code @param {Change} change
 */
function withNumber(code, { name, start, value, unit = '' }) {
  const text = readable(value[0], 10);
  const [, statement, range] = code.match(/^(.*?)(\s+in\s+[-\d.].*\.\..*|)$/) ?? [];
  const numbers = [...statement.matchAll(/(?<![\p{L}\d_.])-?\d+(?:[.,]\d+)?(?:\/\d+)?/gu)]
    .filter(([number]) => isWritten(number, start[0]))
    .filter(
      ({ 0: number, index }) =>
        /[=,;(]\s*$/.test(statement.slice(0, index)) &&
        !/^\s*[-+*/^]/.test(statement.slice(index + number.length)),
    );
  const isNamed = (/** @type {number} */ at) =>
    statement.slice(0, at).replace(/\s/g, '').endsWith(`${name}=`);
  const found = numbers.find(({ index }) => isNamed(index)) ?? numbers.at(-1);
  if (found) return code.slice(0, found.index) + text + code.slice(found.index + found[0].length);
  const sign = statement.lastIndexOf('=');
  const isOneMeasure =
    sign > 0 && statement.slice(0, sign).includes(name) && !/=.*[,;]\s.*=/.test(statement);
  return isOneMeasure ? `${statement.slice(0, sign)}= ${text}${unit}${range}` : undefined;
}

/**
 * Comments stay. `unwritten` names the values whose place was not found.
 * @param {string} text @param {Change[]} changes
 */
export function writtenBack(text, changes) {
  const lines = text.split('\n');
  const unwritten = changes.filter((change) => {
    const [, code = '', rest] = lines[change.line - 1]?.match(/^([^#]*?)(\s*(?:#.*)?)$/) ?? [];
    const changed = (change.value.length === 2 ? withPoint : withNumber)(code, change);
    if (changed) lines[change.line - 1] = changed + rest;
    return !changed;
  });
  return { text: lines.join('\n'), unwritten: unwritten.map(({ name }) => name) };
}
