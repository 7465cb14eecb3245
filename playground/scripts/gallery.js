// The examples by topic, and the reader's earlier texts.
import { byId, html } from '../../present/page/scripts/elements.js';
import { say } from '../../present/page/scripts/words.js';
import { earlierDrafts } from './drafts.js';
/** @import {Workbench} from './workbench.js' */

/** The first sentence of its opening comment, or how it starts. @param {string} problem */
export function titleOf(problem) {
  const title = problem.match(/^\s*#+\s*(.+?)(?:[.:](?:\s|$)|$)/m);
  return (title?.index === 0 ? title[1] : problem.trim().split('\n', 4).join(', ')).slice(0, 90);
}

/** @param {Workbench} bench */
export function addGallery(bench) {
  const dialog = /** @type {HTMLDialogElement} */ (byId('gallery'));
  /** @param {string} problem */
  const entryOf = (problem) => {
    const button = html('button', {}, titleOf(problem));
    button.addEventListener('click', () => {
      dialog.close();
      bench.load(problem);
    });
    return html('li', {}, button);
  };
  byId('show-gallery').addEventListener('click', () => {
    const own = { topic: say('play_earlier'), problems: earlierDrafts() };
    const sections = [...bench.data.languages[bench.language].gallery, own]
      .filter(({ problems }) => problems.length > 0)
      .map(({ topic, problems }) =>
        html('section', {}, html('h3', {}, topic), html('ul', {}, ...problems.map(entryOf))),
      );
    byId('topics').replaceChildren(...sections);
    dialog.showModal();
  });
}
