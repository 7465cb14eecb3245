// node playground/bundle.js ENGINE_FOLDER PAGE: joins the engine, the scripts and their words in one file.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const [engineFolder, pagePath] = process.argv.slice(2).map((name) => path.resolve(name));

/** @param {string} name */
const read = (name) => fs.readFileSync(path.join(root, name), 'utf8');

/** With nothing in it that could end its script element. @param {string} name */
function bundled(name) {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(root, 'playground/scripts', name)],
    alias: { 'gcs-engine': path.join(engineFolder, 'engine.mjs') },
    define: { 'import.meta.url': '"file:///"' },
    bundle: true,
    minify: true,
    target: 'es2022',
    write: false,
  });
  return outputFiles[0].text.replaceAll('<!--', '\\x3c!--');
}

/** @param {string} language */
function wordsOf(language) {
  const lines = read(`dsl/words/${language}.txt`).matchAll(/^(play_\w+) = (.*)$/gm);
  return Object.fromEntries([...lines].map(([, key, text]) => [key, text]));
}

/**
 * A gallery has paragraphs: `= Topic`, a problem, or `@name` for a file of examples/. A title after
 * that name replaces the file's comments.
 * @param {string} language
 */
function galleryOf(language) {
  /** @param {string} paragraph */
  const problemOf = (paragraph) => {
    const [, name, title] = paragraph.match(/^@(\S+) ?(.*)/) ?? [];
    const text = name ? read(`examples/${name}.gcs`) : `${paragraph}\n`;
    return title ? `# ${title}\n${text.replace(/^#.*\n| *#.*/gm, '')}` : text;
  };
  const sections = read(`playground/gallery/${language}.txt`).split(/^= /m).slice(1);
  return sections.map((section) => {
    const [topic, ...paragraphs] = section.trim().split('\n\n');
    return { topic, problems: paragraphs.map(problemOf) };
  });
}

/** By kind, the words that the editors' grammar lists. */
function vocabulary() {
  /** @type {Record<string, object>} */
  const kinds = JSON.parse(read('editors/gcs.tmLanguage.json')).repository;
  return Object.fromEntries(
    Object.entries(kinds).map(([kind, rule]) => {
      const lists = JSON.stringify(rule).matchAll(/\((?:\?i?:)?([\p{L}_|]{2,})\)/gu);
      return [kind, [...lists].flatMap(([, list]) => list.split('|'))];
    }),
  );
}

/** What is bundled keeps its licence. */
function licences() {
  /** @type {Record<string, {dev?: boolean}>} */
  const packages = JSON.parse(read('package-lock.json')).packages;
  return Object.keys(packages)
    .filter((folder) =>
      /@codemirror|@lezer|@marijn|crelt|style-mod|w3c-keyname|fflate/.test(folder),
    )
    .map((folder) => `${path.relative('node_modules', folder)}\n${read(`${folder}/LICENSE`)}`)
    .join('\n');
}

const languages = fs
  .readdirSync(path.join(root, 'playground/gallery'))
  .map((name) => path.parse(name).name);
const engine = fs.readFileSync(path.join(engineFolder, 'engine.wasm'));
const data = {
  languages: Object.fromEntries(
    languages.map((code) => [code, { words: wordsOf(code), gallery: galleryOf(code) }]),
  ),
  vocabulary: vocabulary(),
  worker: bundled('worker.js'),
};
/** @type {Record<string, string>} */
const parts = {
  style: read('playground/page.css'),
  data: JSON.stringify(data).replaceAll('<', '\\u003c'),
  engine: gzipSync(engine, { level: 9 }).toString('base64'),
  script: bundled('main.js'),
  licences: licences(),
};
const page = read('playground/page.html').replace(/\{(\w+)\}/g, (_, key) => parts[key]);
fs.writeFileSync(pagePath, page);
console.log(`${path.relative('.', pagePath)}: ${(Buffer.byteLength(page) / 1e6).toFixed(2)} MB`);
