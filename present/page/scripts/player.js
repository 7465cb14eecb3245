// The list of steps, and the walk through it. An open step is walked stroke by stroke.
import { byId, html, markCurrent, setText } from './elements.js';
import { say } from './words.js';
/** @import {State} from './state.js' */

const millisecondsAStep = 1600;

export class Player {
  /** @param {State} state */
  constructor(state) {
    this.state = state;
    /** @type {number | undefined} */
    this.timer = undefined;
    this.rows = state.lesson.steps.map((_, index) => this.makeRow(index + 1));
    byId('steps').append(...this.rows.map(({ row }) => row));
    byId('construction').hidden = byId('player').hidden = this.rows.length === 0;
    state.listeners.push(() => this.show());
  }

  /** @param {number} number */
  makeRow(number) {
    const { strokes } = this.state.lesson.steps[number - 1];
    const sentence = html('button', {});
    sentence.addEventListener('click', () => this.jumpTo(this.state.step === number ? 0 : number));
    const buttons = strokes.map(({ text }, index) => {
      const button = html('button', {}, text);
      button.addEventListener('click', () => this.jumpTo(number, index + 1));
      return button;
    });
    const unfit = html('p', {}, say('page_strokes_unfit'));
    const summary = html('summary', {}, say('page_strokes', strokes.length));
    const details = html(
      'details',
      {},
      summary,
      unfit,
      html('ol', {}, ...buttons.map((button) => html('li', {}, button))),
    );
    details.addEventListener('toggle', () => {
      if (details.open || this.state.step === number) this.jumpTo(number);
    });
    // A step of one stroke has nothing more to show.
    const row = html('li', {}, sentence, strokes.length > 1 ? details : '');
    return { row, sentence, details, unfit, buttons };
  }

  /** How many strokes a step has open. @param {number} number */
  openStrokes(number) {
    const row = this.rows[number - 1];
    return row?.details.open ? row.buttons.length : 0;
  }

  /** @param {number} number */
  jumpTo(number, strokes = this.openStrokes(number)) {
    this.pause();
    if (number <= this.rows.length) this.state.goTo(number, strokes);
  }

  /** The whole figure stands between the last step and the first. @param {number} by */
  advance(by) {
    const { step, strokes } = this.state;
    if (strokes + by >= 1 && strokes + by <= this.openStrokes(step)) {
      this.state.goTo(step, strokes + by);
    } else {
      const next = (step + by + this.rows.length + 1) % (this.rows.length + 1);
      this.state.goTo(next, by > 0 ? Math.min(1, this.openStrokes(next)) : this.openStrokes(next));
    }
    const row = this.rows[this.state.step - 1];
    (row?.buttons[this.state.strokes - 1] ?? row?.row)?.scrollIntoView({ block: 'nearest' });
  }

  /** @param {number} by */
  stepBy(by) {
    this.pause();
    this.advance(by);
  }

  pause() {
    clearInterval(this.timer);
    this.timer = undefined;
    this.show();
  }

  toggle() {
    if (this.timer !== undefined) {
      this.pause();
      return;
    }
    const tick = () => {
      this.advance(1);
      if (this.state.step === 0) this.pause();
    };
    this.timer = window.setInterval(tick, millisecondsAStep);
    tick();
  }

  show() {
    const { state } = this;
    const failed = state.figure.failures[0]?.step.number;
    const { strokesFit } = state;
    setText(byId('play'), this.timer === undefined ? say('page_play') : say('page_pause'));
    this.rows.forEach(({ row, sentence, unfit, buttons }, index) => {
      const number = index + 1;
      setText(sentence, state.upToDate(state.lesson.steps[index].text, number));
      markCurrent(row, number === state.step);
      row.classList.toggle('later', state.step > 0 && number > state.step);
      row.classList.toggle('failed', number === failed);
      unfit.hidden = strokesFit;
      buttons.forEach((button, stroke) =>
        markCurrent(button, number === state.step && stroke + 1 === state.strokes),
      );
    });
  }
}
