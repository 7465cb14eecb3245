// Shows lesson pages, each in a frame that can reach nothing else. A new one is drawn out of sight
// and then takes the old one's place.
import { byId, html } from '../../present/page/scripts/elements.js';
import { say } from '../../present/page/scripts/words.js';
/** @import {Answer, Change} from './types.js' */

/** @typedef {{frame: HTMLIFrameElement, problem: string, marks: object}} Shown */

export class Stage {
  /** @param {(problem: string, changes: Change[], fails: boolean) => void} onChange */
  constructor(onChange) {
    this.element = byId('stage');
    /** @type {Shown | undefined} */
    this.shown = undefined;
    /** @type {Shown | undefined} */
    this.coming = undefined;
    addEventListener('message', ({ source, data }) => {
      const { coming, shown } = this;
      if (coming && source === coming.frame.contentWindow) {
        if (data.isOpen) coming.frame.contentWindow?.postMessage(coming.marks, '*');
        if (data.isShown) this.reveal();
      } else if (shown && source === shown.frame.contentWindow && data.changes) {
        onChange(shown.problem, data.changes, data.fails);
      }
    });
  }

  /** @param {string} problem @param {Answer} answer */
  show(problem, { page, loose = [], completion = [] }) {
    if (!page) return this.fade();
    this.coming?.frame.remove();
    const frame = html('iframe', {
      class: 'coming',
      sandbox: 'allow-scripts',
      title: say('play_lesson'),
    });
    frame.srcdoc = page;
    const marks = { loose: loose.map(({ name }) => name), suggested: completion };
    this.coming = { frame, problem, marks };
    this.element.append(frame);
  }

  reveal() {
    this.shown?.frame.remove();
    [this.shown, this.coming] = [this.coming, undefined];
    this.shown?.frame.classList.remove('coming');
    this.element.classList.remove('outdated');
    this.element.inert = false;
  }

  /** The figure is no longer that of the text, so it must not be changed. */
  freeze() {
    this.coming?.frame.remove();
    this.coming = undefined;
    this.element.inert = true;
  }

  fade() {
    this.freeze();
    this.element.classList.add('outdated');
  }
}
