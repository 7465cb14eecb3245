// Sliders and fields for the inputs, and the choice of a solution and of a path.
import { byId, html, selectById, setText } from './elements.js';
import { handlesBehind } from './figure.js';
import { rangeOf } from './handles.js';
import { readable, say, typedNumber, written } from './words.js';
/** @import {Board} from './board.js' */
/** @import {Input} from './types.js' */

/** @param {Board} board @param {Input} input @param {number} axis @param {string} label */
function numberField(board, input, axis, label) {
  const { state } = board;
  const field = html('input', { type: 'text', autocomplete: 'off', 'aria-label': label });
  field.addEventListener('input', () => {
    const isNumber = Number.isFinite(typedNumber(field.value));
    field.setAttribute('aria-invalid', String(!isNumber));
    const value = [...(state.valueOf(input) ?? [0])];
    value[axis] = typedNumber(field.value);
    if (isNumber) state.set(input, value);
  });
  const show = () => {
    const value = state.valueOf(input);
    field.value = value ? readable(value[axis], 7) : '';
    field.removeAttribute('aria-invalid');
  };
  field.addEventListener('change', () => board.keepInView());
  field.addEventListener('blur', show);
  state.listeners.push(() => document.activeElement !== field && show());
  return field;
}

/**
 * A typed value beyond its ends stretches it, until another is typed. The notch that is nearest to
 * the starting value stands for that value.
 * @param {Board} board @param {Input} input @param {string} id
 */
function slider(board, input, id) {
  const { state } = board;
  const { low, high, span } = rangeOf(input);
  const step = 10 ** Math.floor(Math.log10((span || 1) / 80));
  const start = state.startValues[input.step]?.[0] ?? NaN;
  const element = html('input', { id, type: 'range', autocomplete: 'off', step: readable(step) });
  element.addEventListener('input', () => {
    const value = element.valueAsNumber;
    state.set(input, [Math.abs(value - start) <= step / 2 ? start : value]);
  });
  element.addEventListener('change', () => board.keepInView());
  let shown = NaN;
  state.listeners.push(() => {
    const present = state.valueOf(input)?.[0] ?? low;
    if (present === shown) return;
    if (Number.isNaN(shown) || document.activeElement !== element) {
      element.min = readable(Math.min(low, low + step * Math.floor((present - low) / step)), 12);
      element.max = String(Math.max(high, present));
    }
    element.value = String((shown = present));
  });
  return element;
}

/** @param {Board} board @param {Input} input @param {number} index */
function inputRow(board, input, index) {
  const id = `input-${index}`;
  const fields =
    input.type === 'point'
      ? ['x', 'y'].map((name, axis) => numberField(board, input, axis, `${name}(${input.name})`))
      : [slider(board, input, id), numberField(board, input, 0, input.name)];
  fields[0].id = id;
  const printed = html('output', { 'aria-hidden': 'true' });
  board.state.listeners.push(() => {
    const value = written(board.state.valueOf(input) ?? []);
    setText(printed, `${input.name} = ${value}${input.unit ?? ''}`);
  });
  return html(
    'div',
    { 'data-name': input.name },
    html('label', { for: id }, input.name),
    ...fields,
    printed,
  );
}

/** @param {Board} board */
function addSolutionSwitch(board) {
  const { state } = board;
  const select = selectById('solution');
  select.addEventListener('change', () => {
    state.chooseSolution(select.selectedIndex);
    board.keepInView();
  });
  state.listeners.push(() => {
    const count = state.solutions.length;
    if (select.length !== count)
      select.replaceChildren(
        ...state.solutions.map(({ index }) =>
          html('option', { value: index }, say('solution_heading_of', index + 1, count)),
        ),
      );
    select.selectedIndex = state.solution.index;
    byId('solutions').hidden = count < 2;
  });
}

/**
 * With one handle that turns, the figure is a linkage, and the path of its last point is shown at once.
 * @param {Board} board
 */
function addPathChoice(board) {
  const { state } = board;
  const { lesson } = state;
  const handles = lesson.inputs.filter((input) => input.type === 'handle');
  const points = lesson.outputs.filter(
    ({ ref, isPoint }) => isPoint && handlesBehind(lesson, ref).length > 0,
  );
  const [traced, driver] = [selectById('traced'), selectById('driver')];
  traced.append(...points.map(({ name }) => html('option', {}, name)));
  driver.append(...handles.map(({ name }) => html('option', {}, name)));
  traced.selectedIndex = handles.length === 1 && handles[0].isAngle ? points.length : 0;
  byId('tracing').hidden = points.length === 0;
  const read = () => {
    const point = points[traced.selectedIndex - 1];
    state.traced = point && { ref: point.ref, handle: handles[driver.selectedIndex] };
  };
  read();
  byId('tracing').addEventListener('change', () => {
    read();
    if (board.isMoved) board.draw();
    else board.fit();
  });
}

/** @param {Board} board */
export function addControls(board) {
  const { state } = board;
  const { inputs } = state.lesson;
  byId('inputs').append(...inputs.map((input, index) => inputRow(board, input, index)));
  byId('reset').addEventListener('click', () => {
    state.reset();
    board.fit();
  });
  byId('reset').hidden = inputs.length === 0;
  byId('givens').hidden = inputs.length === 0 && state.solutions.length < 2;
  addSolutionSwitch(board);
  addPathChoice(board);
}
