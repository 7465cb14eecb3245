// The list of steps, and the walk through it. With the strokes open, it goes stroke by stroke.
import { byId, html, markCurrent, setText } from './elements.js';
import { readable, say } from './words.js';
/** @import {State} from './state.js' */

/** Time to look, and to read. @param {string} text */
const millisecondsFor = (text) => 1000 + 35 * text.length;

export class Player {
  /** @param {State} state */
  constructor(state) {
    this.state = state;
    /** @type {number | undefined} */
    this.timer = undefined;
    /** The strokes of all steps open together, as later ones use the names of earlier ones. */
    this.isOpen = false;
    this.drawing = state.drawing;
    this.rows = this.makeRows();
    byId('construction').hidden = byId('player').hidden = this.rows.length === 0;
    state.listeners.push(() => this.show());
  }

  makeRows() {
    const rows = this.state.lesson.steps.map((_, index) => this.makeRow(index + 1));
    byId('steps').replaceChildren(...rows.map(({ row }) => row));
    return rows;
  }

  /** @param {number} number */
  makeRow(number) {
    const { text, heading } = this.state.lesson.steps[number - 1];
    const sentence = html('button', {});
    sentence.addEventListener('click', () => this.jumpTo(this.state.step === number ? 0 : number));
    const strokes = this.state.strokesOf(number).map((id) => this.drawing[id]);
    // A step that is one stroke, and names it, has nothing more to show.
    const isPlain = strokes.length === 1 && text.split(/[ ,.:]/).includes(strokes[0].name.join(''));
    const buttons = (isPlain ? [] : strokes).map((_, index) => {
      const button = html('button', {});
      button.addEventListener('click', () => this.jumpTo(number, index + 1));
      return button;
    });
    const unfit = html('p', {}, say('page_strokes_unfit'));
    const summary = html('summary', {}, say('page_strokes', strokes.length));
    summary.addEventListener('click', (event) => {
      event.preventDefault();
      this.isOpen = !this.isOpen;
      this.jumpTo(number, Math.min(1, this.openStrokes(number)));
    });
    const list = html('ol', {}, ...buttons.map((button) => html('li', {}, button)));
    const details = html('details', {}, summary, unfit, list);
    const title = heading ? html('h3', {}, heading) : '';
    const row = html('li', {}, title, sentence, buttons.length > 0 ? details : '');
    return { row, sentence, details, unfit, buttons, strokes };
  }

  /** How many strokes a step has open. @param {number} number */
  openStrokes(number) {
    return this.isOpen ? (this.rows[number - 1]?.buttons.length ?? 0) : 0;
  }

  /** The button of the present stroke or step. */
  get current() {
    const row = this.rows[this.state.step - 1];
    return row?.buttons[this.state.strokes - 1] ?? row?.sentence;
  }

  /** @param {number} number @param {number} strokes */
  goTo(number, strokes) {
    this.state.goTo(number, strokes);
    this.current?.scrollIntoView({ block: 'nearest' });
    const text =
      this.current && say('page_announce', number, this.rows.length, this.current.innerText);
    setText(byId('announcer'), text ?? '');
  }

  /** @param {number} number */
  jumpTo(number, strokes = this.openStrokes(number)) {
    this.pause();
    if (number <= this.rows.length) this.goTo(number, strokes);
  }

  toStart() {
    this.jumpTo(1, Math.min(1, this.openStrokes(1)));
  }

  /**
   * The step and the stroke one further, or nothing at an end. From the whole figure, a walk
   * starts at either end.
   * @param {number} by
   */
  neighbour(by) {
    const { step, strokes } = this.state;
    if (strokes + by >= 1 && strokes + by <= this.openStrokes(step)) return [step, strokes + by];
    const next = step === 0 && by < 0 ? this.rows.length : step + by;
    const open = this.openStrokes(next);
    return this.rows[next - 1] && [next, by > 0 ? Math.min(1, open) : open];
  }

  /** @param {number} by */
  stepBy(by) {
    const next = this.neighbour(by);
    this.pause();
    if (next) this.goTo(next[0], next[1]);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.show();
  }

  play() {
    const next = this.neighbour(1);
    if (!next) return this.jumpTo(0);
    this.goTo(next[0], next[1]);
    this.timer = window.setTimeout(() => this.play(), millisecondsFor(this.current.innerText));
    this.show();
  }

  toggle() {
    if (this.timer !== undefined) return this.pause();
    if (!this.neighbour(1)) this.state.goTo(0);
    this.play();
  }

  show() {
    const { state } = this;
    if (this.drawing !== state.drawing) {
      this.drawing = state.drawing;
      this.rows = this.makeRows();
    }
    const failed = state.figure.failures[0]?.step.number;
    const strokesFit = !this.isOpen || state.strokeShapes !== undefined;
    setText(byId('play'), this.timer === undefined ? say('page_play') : say('page_pause'));
    byId('back').setAttribute('aria-disabled', String(!this.neighbour(-1)));
    byId('forward').setAttribute('aria-disabled', String(!this.neighbour(1)));
    this.rows.forEach(({ row, sentence, details, unfit, buttons, strokes }, index) => {
      const number = index + 1;
      setText(sentence, state.upToDate(state.lesson.steps[index].text, number));
      markCurrent(row, number === state.step);
      row.classList.toggle('later', state.step > 0 && number > state.step);
      row.classList.toggle('failed', number === failed);
      details.open = this.isOpen;
      unfit.hidden = strokesFit;
      buttons.forEach((button, at) => {
        const { text, measure, param } = strokes[at];
        const [now] = state.figure.values[param ?? -1] ?? [];
        setText(
          button,
          measure && now ? text.replace(` ${readable(measure, 7)}`, ` ${readable(now, 7)}`) : text,
        );
        markCurrent(button, number === state.step && at + 1 === state.strokes);
      });
    });
  }
}
