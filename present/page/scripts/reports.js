// What the page says about the figure: the scene's notes, a failure, and the coordinates.
import { byId, html, setText } from './elements.js';
import { breaksDown, failureText } from './failures.js';
import { readable, say, written } from './words.js';
/** @import {State} from './state.js' */
/** @import {Shape} from './types.js' */

/** @param {State} state */
function alarmText(state) {
  const { lesson, figure, settings } = state;
  if (!lesson.hasFigure && state.hasStartValues)
    return lesson.notes[0]?.replace(/\s*:$/, '.') ?? '';
  if (figure.isNear) return say('page_near');
  const failure = failureText(lesson, figure);
  const text = breaksDown(figure) ? say('page_breaks_down', failure) : failure;
  const other = text
    ? state.solutions.find(
        (solution) =>
          solution !== state.solution && solution.figureFor(settings).failures.length === 0,
      )
    : undefined;
  return other ? `${text} ${say('page_other_solution', other.index + 1)}` : text;
}

/** @param {string} name @param {Shape} shape */
function coordinatesText(name, shape) {
  const [place, rest] = [written(shape.slice(0, 2)), shape.slice(2)];
  if (rest.length === 0) return `${name} = ${place}`;
  return rest.length === 1
    ? say('page_circle', name, place, readable(rest[0]))
    : say('page_line', name, place, written(rest));
}

/** @param {State} state */
export function addReports(state) {
  const { notes, outputs, hasFigure } = state.lesson;
  const paragraphs = notes.map(() => html('p', {}));
  const rows = outputs.map(({ name }) => html('li', { 'data-name': name }));
  byId('notes').append(...paragraphs);
  byId('coordinates').append(...rows);
  state.listeners.push(() => {
    const alarm = alarmText(state);
    setText(byId('alarm'), alarm);
    byId('alarm').classList.toggle('mild', state.figure.isNear === true);
    paragraphs.forEach((paragraph, index) => setText(paragraph, state.upToDate(notes[index], -1)));
    byId('notes').hidden = notes.length === 0 || (!hasFigure && !state.hasStartValues);
    byId('results').hidden = rows.length === 0 || (alarm !== '' && !state.figure.isNear);
    outputs.forEach(({ name, ref }, index) => {
      const shape = state.figure.values[ref];
      setText(rows[index], shape ? coordinatesText(name, shape) : '');
      rows[index].dataset.numbers = shape?.join(' ') ?? '';
    });
  });
}
