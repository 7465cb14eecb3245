// Puts the playground together, in the reader's language.
import { byId, html, selectById } from '../../present/page/scripts/elements.js';
import { learnWords, say } from '../../present/page/scripts/words.js';
import { recalled, remember } from './drafts.js';
import { addFiles, dialogById, followLink } from './files.js';
import { addGallery } from './gallery.js';
import { Workbench } from './workbench.js';
/** @import {Data} from './types.js' */

/** @param {Workbench} bench @param {string} language */
function speak(bench, language) {
  const { words } = bench.data.languages[language];
  learnWords(words);
  bench.language = document.documentElement.lang = selectById('language').value = language;
  for (const element of document.querySelectorAll('[data-word]'))
    element.textContent = say(element.getAttribute('data-word') ?? '');
  for (const element of document.querySelectorAll('[data-label]'))
    element.setAttribute('aria-label', say(element.getAttribute('data-label') ?? ''));
  const rows = Object.keys(words)
    .filter((key) => key.startsWith('play_phrases_'))
    .map((key) => say(key).split(' | '))
    .flatMap(([topic, ...lines]) => [
      html('dt', {}, topic),
      html('dd', {}, ...lines.map((line) => html('code', {}, line))),
    ]);
  byId('phrases').replaceChildren(...rows);
}

/** @type {Data} */
const data = JSON.parse(byId('data').textContent ?? '');
const bench = new Workbench(data);
addGallery(bench);
addFiles(bench);
byId('show-help').addEventListener('click', () => dialogById('help').showModal());

const choice = selectById('language');
for (const [value, { words }] of Object.entries(data.languages))
  choice.append(html('option', { value, lang: value }, words.play_language_name));
choice.addEventListener('change', () => {
  remember('language', choice.value);
  speak(bench, choice.value);
  bench.textChanged();
});
const wished = [recalled('language') ?? '', ...navigator.languages].map((tag) => tag.slice(0, 2));
speak(bench, wished.find((code) => code in data.languages) ?? 'en');

bench.editor.start(recalled('draft') || data.languages[bench.language].gallery[0].problems[1]);
followLink(bench);
