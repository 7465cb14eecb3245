// node bench/playground.js FILE...: the time from the last key to the redrawn figure, in Chromium,
// and its ratio to the time in which the command writes the same page.
import fs from 'node:fs';
import path from 'node:path';
import { lessonOf, playgroundUrl, shownFrame, write } from '../tests/playground/writer.js';
import { Bench, gcs } from '../tests/present/page/harness.js';

/** Runs in the page. @param {string} selector */
function timeNextRedraw(selector) {
  const old = document.querySelector(selector);
  let start = 0;
  addEventListener('keydown', () => (start = performance.now()), { once: true, capture: true });
  window.redrawing = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if ([old, null].includes(document.querySelector(selector))) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(document.body, { subtree: true, attributes: true });
  });
}

const bench = new Bench();
await bench.start();
const page = bench.desktop;
await page.goto(playgroundUrl);
const times = [];
for (const file of process.argv.slice(2)) {
  await write(page, fs.readFileSync(file, 'utf8'));
  await lessonOf(page);
  await page.evaluate(timeNextRedraw, shownFrame);
  await page.keyboard.press(' ');
  const time = await page.evaluate(() => window.redrawing);
  const start = performance.now();
  gcs('draw', file, '-o', path.join(bench.folder, 'page.html'));
  const ratio = time / (performance.now() - start);
  console.log(
    `${path.basename(file)}: ${time.toFixed(0)} ms, ${ratio.toFixed(1)} times the command`,
  );
  times.push(time);
}
await bench.stop();
times.sort((a, b) => a - b);
console.log(
  `median ${times[times.length >> 1].toFixed(0)} ms, worst ${times.at(-1)?.toFixed(0)} ms`,
);
