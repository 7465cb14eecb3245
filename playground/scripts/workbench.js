// Keeps the figure, the findings and the draft in step with the text.
import { byId, setText } from '../../present/page/scripts/elements.js';
import { say } from '../../present/page/scripts/words.js';
import { remember, setAside } from './drafts.js';
import { Editor } from './editor.js';
import { Engine } from './engine.js';
import { showFindings } from './findings.js';
import { mostBytes } from './links.js';
import { Stage } from './stage.js';
import { writtenBack } from './write_back.js';
/** @import {Answer, Change, Data} from './types.js' */

/** In milliseconds. */
const restAfterKey = 60;
const restAfterDrag = 500;
const unnoticedWait = 600;

/** A suggested line need not keep the figure to its last digit. @param {Answer} answer */
function withShortNumbers(answer) {
  const completion = answer.completion?.map((line) =>
    line.replace(/\b\d+\.\d{4,}/g, (digits) => String(Number(Number(digits).toFixed(2)) || digits)),
  );
  return { ...answer, completion };
}

export class Workbench {
  /** @param {Data} data */
  constructor(data) {
    const code = byId('engine').textContent ?? '';
    this.data = data;
    this.language = 'en';
    this.engine = new Engine(data.worker, code);
    /** Typing must not cancel a download. */
    this.fileEngine = new Engine(data.worker, code);
    this.editor = new Editor(data.vocabulary, () => this.textChanged());
    this.stage = new Stage((problem, changes, fails) =>
      this.valuesChanged(problem, changes, fails),
    );
    /** The problem with the values that the figure has. */
    this.moved = '';
    this.timer = 0;
    /** @type {Set<object>} */
    this.longWaits = new Set();
    byId('stop').addEventListener('click', () => this.stop());
    byId('write-back').addEventListener('click', () => this.editor.replace(this.moved));
    byId('take-back').addEventListener('click', () => this.textChanged());
  }

  /** @param {string} text */
  notify(text) {
    setText(byId('notice'), text);
  }

  /** The text that it replaces can be had again from the gallery. @param {string} text */
  load(text) {
    const examples = Object.values(this.data.languages).flatMap(({ gallery }) =>
      gallery.flatMap(({ problems }) => problems),
    );
    if (![text, ...examples].includes(this.editor.text)) setAside(this.editor.text);
    this.editor.replace(text);
  }

  /**
   * Gives nothing if it failed or was stopped.
   * @param {string} kind @param {string | Uint8Array} problem
   */
  async ask(kind, problem) {
    const wait = {};
    const show = () => (byId('searching').hidden = this.longWaits.size === 0);
    const timer = setTimeout(() => {
      this.longWaits.add(wait);
      show();
      if (
        kind === 'lesson' &&
        this.stage.shown?.problem !== problem &&
        problem === this.editor.text
      )
        this.stage.fade();
    }, unnoticedWait);
    try {
      if (new Blob([/** @type {BlobPart} */ (problem)]).size > mostBytes)
        throw new Error(say('play_too_long', mostBytes / 1000));
      const engine = kind === 'lesson' ? this.engine : this.fileEngine;
      return await engine.ask(kind, this.language, problem);
    } catch (error) {
      this.notify(say('play_failed', error instanceof Error ? error.message : String(error)));
      if (kind === 'lesson') this.withdraw();
      return undefined;
    } finally {
      clearTimeout(timer);
      this.longWaits.delete(wait);
      show();
    }
  }

  /** Nothing is known about the present text. */
  withdraw() {
    showFindings(this.editor, {});
    this.stage.fade();
  }

  stop() {
    if (this.engine.running && this.moved === this.editor.text) this.withdraw();
    this.engine.stop();
    this.fileEngine.stop();
    this.notify(say('play_stopped'));
  }

  /** @param {number} milliseconds @param {string} problem @param {(answer: Answer) => void} use */
  solveAfter(milliseconds, problem, use) {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      const answer = await this.ask('lesson', problem);
      if (answer && problem === this.moved) use(withShortNumbers(JSON.parse(answer)));
    }, milliseconds);
  }

  textChanged() {
    const { text } = this.editor;
    this.moved = text;
    byId('changed').hidden = true;
    this.stage.freeze();
    this.notify(remember('draft', text) ? '' : say('play_not_kept'));
    this.solveAfter(restAfterKey, text, (answer) => {
      showFindings(this.editor, answer);
      this.stage.show(text, answer);
    });
  }

  /**
   * Steps that fail for the new values are planned again. If that finds no figure either, the old
   * page stays, and says which step fails.
   * @param {string} problem @param {Change[]} changes @param {boolean} fails
   */
  valuesChanged(problem, changes, fails) {
    if (this.stage.element.inert) return;
    const { text, unwritten } = writtenBack(problem, changes);
    clearTimeout(this.timer);
    this.moved = text;
    byId('changed').hidden = text === this.editor.text;
    this.notify(unwritten.length > 0 ? say('play_unwritten', unwritten.join(', ')) : '');
    if (!fails || unwritten.length > 0 || text === problem) return;
    this.solveAfter(restAfterDrag, text, (answer) => {
      if (['well-constrained', 'under-constrained'].includes(answer.status ?? ''))
        this.stage.show(text, answer);
    });
  }
}
