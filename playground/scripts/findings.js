// What the engine found, as places in the text, sentences and mends.
import { byId, html } from '../../present/page/scripts/elements.js';
import { say } from '../../present/page/scripts/words.js';
/** @import {Editor} from './editor.js' */
/** @import {Answer, Fault} from './types.js' */

/**
 * @typedef {object} Finding
 * @property {'error' | 'warning' | 'info'} severity
 * @property {number[][]} places Each from and to, in the text.
 * @property {string} message
 * @property {{name: string, apply: () => void}[]} mends
 */

/** @param {Editor} editor @param {number} number */
const lineOf = ({ doc }, number) => doc.line(Math.min(Math.max(number, 1), doc.lines));

/** @param {Editor} editor @param {Fault} fault @returns {Finding} */
function findingOfFault(editor, { line, column, width, message, spelling, newPoint }) {
  const { from: start, text } = lineOf(editor, line);
  const [from, to] = [column - 1, column - 1 + Math.max(width, 1)].map(
    (count) => start + [...text].slice(0, Math.max(count, 0)).join('').length,
  );
  const declaration = `point ${newPoint}`;
  const mends = [
    spelling && {
      name: say('play_write', spelling),
      apply: () => editor.replace(spelling, from, to),
    },
    newPoint && {
      name: say('play_add', declaration),
      apply: () => editor.replace(`${declaration}\n`, start, start),
    },
  ];
  return {
    severity: 'error',
    places: [[from, to]],
    message: line > 0 ? say('play_in_line', line, message) : message,
    mends: mends.filter((mend) => mend !== ''),
  };
}

/** @param {Editor} editor @param {Answer} answer @returns {Finding[]} */
function findingsOf(editor, { errors = [], conflicts = [], redundant = [], loose = [] }) {
  /** @param {Finding['severity']} severity @param {number[]} lines @param {string} message */
  const onLines = (severity, lines, message) => ({
    severity,
    places: [...new Set(lines)].map((number) => [
      lineOf(editor, number).from,
      lineOf(editor, number).to,
    ]),
    message,
    mends: [],
  });
  const names = loose.map(({ name }) => name).join(', ');
  return [
    ...errors.map((fault) => findingOfFault(editor, fault)),
    ...conflicts.map(({ lines, mend }) =>
      onLines('error', lines, `${say('play_conflict', lines.join(', '))} ${mend}`),
    ),
    ...redundant.map((lines) => onLines('warning', lines, say('play_redundant', lines.join(', ')))),
    ...(names
      ? [
          onLines(
            'info',
            loose.map(({ line }) => line),
            say('play_loose', names),
          ),
        ]
      : []),
  ];
}

/** @param {Editor} editor @param {Answer} answer */
export function showFindings(editor, answer) {
  const { doc } = editor;
  const findings = findingsOf(editor, answer);
  editor.mark(findings, answer.completion ?? []);
  const paragraphs = findings.map(({ severity, message, mends }) => {
    const buttons = mends.flatMap(({ name, apply }) => {
      const button = html('button', {}, name);
      button.addEventListener('click', () => doc === editor.doc && apply());
      return [' ', button];
    });
    return html('p', severity === 'error' ? { class: 'wrong' } : {}, message, ...buttons);
  });
  const verdict = (answer.verdict ?? []).map((sentence) => html('p', {}, sentence));
  byId('findings').replaceChildren(...verdict, ...paragraphs);
}
