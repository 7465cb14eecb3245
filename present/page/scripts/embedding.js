// What a page in the playground's frame tells it, and is told.
import { byId } from './elements.js';
/** @import {Board} from './board.js' */
/** @import {Lesson} from './types.js' */

/** The points that a line of source names, apart or side by side. @param {Lesson} lesson @param {string} text */
function pointsNamedIn({ outputs }, text) {
  const points = outputs
    .filter(({ isPoint }) => isPoint)
    .sort((a, b) => b.name.length - a.name.length);
  /** @param {string} word @returns {number[]} */
  const split = (word) => {
    const first = points.find(({ name }) => word.startsWith(name));
    return first ? [first.ref, ...split(word.slice(first.name.length))] : word ? [-1] : [];
  };
  const words = text.match(/[\p{L}_][\p{L}\p{N}_']*/gu) ?? [];
  return words.map(split).flatMap((refs) => (refs.includes(-1) ? [] : refs));
}

/** @param {Board} board */
export function talkToFrame(board) {
  if (parent === window) return;
  const { state } = board;
  let { settings } = state;
  state.listeners.push(() => {
    if (state.settings === settings) return;
    ({ settings } = state);
    const changes = [...settings]
      .map(([input, value]) => ({ ...input, value, start: state.startValues[input.step] }))
      .filter(({ type, value, start }) => type !== 'handle' && String(value) !== String(start));
    parent.postMessage(
      { changes, fails: state.figure.isNear || state.figure.failures.length > 0 },
      '*',
    );
  });
  addEventListener('message', ({ source, data }) => {
    if (source !== parent || !Array.isArray(data?.loose)) return;
    document.body.classList.add('framed');
    for (const grip of Array.from(byId('grips').children))
      grip.classList.toggle('loose', data.loose.includes(grip.getAttribute('data-name')));
    board.suggestions = data.suggested.map((/** @type {string} */ text) => ({
      text,
      refs: pointsNamedIn(state.lesson, text),
    }));
    board.resize();
    board.draw();
    parent.postMessage({ isShown: true }, '*');
  });
  parent.postMessage({ isOpen: true }, '*');
}
