// Opening, saving, sharing and downloading.
import { strToU8, zipSync } from 'fflate';
import { byId, html, setText } from '../../present/page/scripts/elements.js';
import { say } from '../../present/page/scripts/words.js';
import { titleOf } from './gallery.js';
import { linkTo, mostBytes, problemIn } from './links.js';
/** @import {Workbench} from './workbench.js' */

const pngZoom = 3;

/** @param {string} id */
export const dialogById = (id) => /** @type {HTMLDialogElement} */ (byId(id));

/** @param {string} picture @returns {Promise<Blob>} */
async function pngOf(picture) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(picture)}`;
  await image.decode();
  const canvas = html('canvas', { width: pngZoom * image.width, height: pngZoom * image.height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob((blob) => blob && resolve(blob)));
}

/** @param {string} xml */
const ggbOf = (xml) => /** @type {BlobPart} */ (zipSync({ 'geogebra.xml': strToU8(xml) }));

/** @type {Record<string, {kind?: string, ending: string, convert?: (text: string) => BlobPart | Promise<Blob>}>} */
const formats = {
  html: { ending: 'html' },
  worksheet: { ending: 'worksheet.svg' },
  svg: { ending: 'svg' },
  strokes: { ending: 'strokes.svg' },
  png: { kind: 'svg', ending: 'png', convert: pngOf },
  tex: { ending: 'tex' },
  dxf: { ending: 'dxf' },
  ggb: { ending: 'ggb', convert: ggbOf },
  solve: { ending: 'json' },
};

/** It is named after the problem. @param {BlobPart} content @param {string} problem @param {string} ending */
function download(content, problem, ending) {
  const words = titleOf(problem)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ['gcs'];
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  html('a', { href, download: `${words.slice(0, 6).join('-').slice(0, 60)}.${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** They have the values that the figure shows. @param {Workbench} bench */
function addDownloads(bench) {
  byId('show-downloads').addEventListener('click', () => dialogById('downloads').showModal());
  for (const [name, { kind = name, ending, convert }] of Object.entries(formats)) {
    const button = html('button', { id: `format-${name}`, 'data-word': `play_format_${name}` });
    button.addEventListener('click', async () => {
      dialogById('downloads').close();
      const problem = bench.moved;
      const text = await bench.ask(kind, problem);
      if (text !== undefined) download(convert ? await convert(text) : text, problem, ending);
    });
    byId('formats').append(html('li', {}, button));
  }
}

/** The engine reads a file, as it knows the encodings. @param {Workbench} bench */
function addOpening(bench) {
  const field = /** @type {HTMLInputElement} */ (byId('file'));
  /** @param {File | undefined} file */
  const open = async (file) => {
    const bytes = await file?.slice(0, mostBytes + 1).arrayBuffer();
    const text = bytes && (await bench.ask('decode', new Uint8Array(bytes)));
    if (text !== undefined) bench.load(text);
    field.value = '';
  };
  byId('open').addEventListener('click', () => field.click());
  field.addEventListener('change', () => open(field.files?.[0]));
}

/** @param {Workbench} bench */
function addSharing(bench) {
  byId('share').addEventListener('click', async () => {
    const field = /** @type {HTMLInputElement} */ (byId('link'));
    field.value = linkTo(bench.moved);
    dialogById('sharing').showModal();
    field.select();
    const copying = navigator.clipboard?.writeText(field.value).then(
      () => say('play_copied'),
      () => '',
    );
    const notes = [await copying, location.protocol === 'file:' ? say('play_link_local') : ''];
    setText(byId('link-note'), notes.join(' ').trim());
  });
  addEventListener('hashchange', () => followLink(bench));
}

/** The address then loses the problem, so that a reload keeps what was typed since. @param {Workbench} bench */
export function followLink(bench) {
  try {
    const text = problemIn(location.hash);
    if (text === undefined) return;
    bench.load(text);
    history.replaceState(null, '', location.href.replace(/#.*/, ''));
  } catch {
    bench.notify(say('play_bad_link'));
  }
}

/** @param {Workbench} bench */
export function addFiles(bench) {
  const save = () => download(bench.editor.text, bench.editor.text, 'gcs');
  byId('save').addEventListener('click', save);
  addEventListener('keydown', (event) => {
    if (event.key !== 's' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  addOpening(bench);
  addSharing(bench);
  addDownloads(bench);
}
