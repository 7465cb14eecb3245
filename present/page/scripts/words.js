// Sentences from their templates, and numbers as people read them.
import { tolerances } from './tolerances.js';

/** @type {Record<string, string>} */
const templates = {};

/** @param {Record<string, string>} words */
export function learnWords(words) {
  Object.assign(templates, words);
}

/**
 * The page carries the sentence of each key that stands in a call of this as a literal.
 * @param {string} key
 * @param {(string | number)[]} values
 */
export function say(key, ...values) {
  return (templates[key] || key).replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}

/** @param {number} number @param {number} [digits] */
export function readable(number, digits = 6) {
  return String(Number(number.toPrecision(digits)));
}

/** NaN unless all of it is a number or a fraction, with a point or a comma. @param {string} text */
export function typedNumber(text) {
  const [above, below = 1, ...more] = text
    .replaceAll('−', '-')
    .replaceAll(',', '.')
    .split('/')
    .map((part) => (/^\s*[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?\s*$/i.test(part) ? Number(part) : NaN));
  return more.length > 0 ? NaN : above / below;
}

/** A number, or a point in brackets. @param {number[]} numbers */
export function written(numbers) {
  const noise = tolerances.bare_noise * Math.max(...numbers.map(Math.abs));
  const text = numbers.map((x) => readable(Math.abs(x) < noise ? 0 : x)).join(', ');
  return numbers.length > 1 ? `(${text})` : text;
}
