// The playground as a teacher uses it, in Chromium.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { deflateSync, unzipSync } from 'fflate';
import { Bench, gcs, shapesOf } from '../present/page/harness.js';
import { drag, example, labels, problem, type } from '../present/page/reader.js';
import { lessonOf, longSearch, playgroundUrl, textOf, write } from './writer.js';

const bench = new Bench();
before(() => bench.start());
afterEach(async () => {
  await Promise.all(tabs.splice(0).map((page) => page.close()));
  bench.checkQuiet();
});
after(() => bench.stop());

const tabs = [];
const sides = 'triangle ABC\nAB = 6 cm\nBC = 7 cm # the longest\nAC = 5 cm\n';
const waitFor = (page, id, text) => page.waitForSelector(`#${id}:has-text("${text}")`);

async function open(text, { url = playgroundUrl, ...options } = {}) {
  const page = await bench.newTab({ viewport: { width: 1400, height: 800 }, ...options });
  tabs.push(page);
  await page.goto(url);
  if (text) await write(page, text);
  return page;
}

async function downloaded(page, ...buttons) {
  const coming = page.waitForEvent('download');
  for (const button of buttons) await page.click(button);
  return fs.readFileSync(await (await coming).path());
}

test('it is one small file, and opens on a figure with its steps', async () => {
  assert.ok(fs.statSync(new URL(playgroundUrl)).size < 5e6);
  const page = await open();
  assert.match(await (await lessonOf(page)).innerText('#steps'), /perpendicular bisector/);
  assert.match(await page.innerText('#welcome'), /^Describe a figure/);
});

test('the figure and the verdict follow the typing, with the palette and completion', async () => {
  const page = await open('triangle ABC\nAB = 4\nAC = 3\n');
  await waitFor(page, 'findings', '1 degree of freedom');
  await page.click('#palette :text("∠")');
  await page.keyboard.type('A = 90');
  await page.click('#palette :text("°")');
  await page.keyboard.type('\nM = midp');
  await page.click('.cm-tooltip-autocomplete :text("midp")');
  await page.keyboard.type('B, C)');
  const { B, M } = await shapesOf(await lessonOf(page));
  assert.ok(Math.abs(Math.hypot(B[0] - M[0], B[1] - M[1]) - 2.5) < 1e-9);
  assert.match(await page.innerText('#findings'), /^Well-constrained/);
  assert.deepEqual(await page.locator('.word-keyword, .word-function').allTextContents(), [
    'triangle',
    'midpoint',
  ]);
});

test('an error is marked at its place, and mended by a click', async () => {
  const page = await open('triangle ABC\n∠A = 60°\n𝐌 = midpont(A, B)\nAX = 4\n');
  await page.waitForSelector('#findings button');
  assert.deepEqual(await page.locator('.cm-lintRange-error').allTextContents(), ['midpont', 'X']);
  await page.click('#findings :text("Write midpoint")');
  await page.waitForSelector('#findings :text("Write midpoint")', { state: 'detached' });
  await page.click('#findings button');
  await lessonOf(page);
  assert.match(await textOf(page), /midpoint\(A, B\)\npoint X\nAX/);
});

test('what is loose, a suggested line and a conflict show in the text and the figure', async () => {
  const page = await open('rectangle ABCD\nAB = 6 cm\n');
  let lesson = await lessonOf(page);
  const suggested = (await page.innerText('.suggestion')).slice(2);
  assert.ok((await labels(lesson)).includes(`${suggested} ?`));
  assert.equal(await lesson.locator('.grip.loose').count(), 2);
  assert.equal(await page.innerText('.cm-lintRange-info'), 'rectangle ABCD');
  await page.click('.suggestion');
  await waitFor(page, 'findings', 'Well-constrained');
  await write(page, 'rectangle ABCD\nAB = 6 cm\nBC = 4 cm\nCD = 5 cm\n');
  lesson = await lessonOf(page);
  assert.match(await page.innerText('#findings'), /1, 2, 4\. .*make this 6 cm/);
  assert.equal(await page.locator('.cm-line:has(.cm-lintRange-error)').count(), 3);
  const { pens } = JSON.parse(await lesson.textContent('#lesson'));
  assert.ok((await lesson.innerHTML('#drawing')).includes(pens.conflict.colour));
});

test('a slider and a dragged point are written back, and undone', async () => {
  const page = await open(`A = (0, 0)\nP = (1, 1)\n${sides}horizontal(AB)\n`);
  const lesson = await lessonOf(page);
  const start = await textOf(page);
  await type(lesson, 'BC', '7,5');
  await drag(Object.assign(lesson, { mouse: page.mouse }), 'P', 30, 0);
  const [x, y] = (await shapesOf(lesson)).P;
  await page.click('#write-back');
  assert.equal(
    await textOf(page),
    start.replace('7 cm', '7.5 cm').replace('(1, 1)', `(${x}, ${y})`),
  );
  await page.focus('.cm-content');
  await page.keyboard.press('Control+z');
  assert.equal(await textOf(page), start);
});

test('it plans again for values at which a step degenerates', async () => {
  const text = fs.readFileSync(problem('apollonius'), 'utf8').replace('(4, 7)', '(20, 7)');
  const page = await open(text);
  const first = await lessonOf(page);
  const replaced = page.waitForEvent('framedetached', (frame) => frame === first);
  await first.fill('[aria-label="y(O3)"]', '0');
  await replaced;
  const lesson = await lessonOf(page);
  assert.equal(await lesson.textContent('#alarm'), '');
  assert.equal(await lesson.locator('#solution option').count(), 8);
  assert.deepEqual([(await shapesOf(lesson)).O3, await textOf(page)], [[20, 0], text]);
});

for (const locale of ['en', 'fr']) {
  test(`each example of the gallery is drawn, and each phrase of the help is read: ${locale}`, async () => {
    const page = await open('', { locale });
    assert.equal(await page.getAttribute('html', 'lang'), locale);
    await page.click('#show-gallery');
    const count = await page.locator('#topics button').count();
    assert.ok(count >= 15);
    for (let index = 0; index < count; ++index) {
      await page.locator('#topics button').nth(index).click();
      const lesson = await lessonOf(page);
      assert.equal(await lesson.getAttribute('html', 'lang'), locale);
      assert.equal(
        (await lesson.textContent('#alarm')) === '',
        index < count - 1,
        await textOf(page),
      );
      await page.click('#show-gallery');
    }
    for (const phrase of await page.locator('#phrases code').allTextContents()) {
      const start = /^\w+ [A-Z]{3}|carré|régulier|polygon|losange|^P =|^point/.test(phrase)
        ? ''
        : 'point A, B, C, D, P\n';
      gcs('check', bench.write(start + phrase));
    }
    assert.doesNotMatch(
      await page.locator('header, main, dialog').allTextContents().then(String),
      /play_/,
    );
  });
}

test('a draft survives a reload, and an example that replaces it', async () => {
  const page = await open(`# Mine\n${sides}`);
  await page.reload();
  await lessonOf(page);
  assert.equal(await textOf(page), `# Mine\n${sides}`);
  for (const title of ['A rhombus', 'Mine']) {
    await page.click('#show-gallery');
    await page.click(`#topics button:has-text("${title}")`);
  }
  assert.equal(await textOf(page), `# Mine\n${sides}`);
});

test('a link carries the problem, and its text stays text', async () => {
  const text = `# </script><img src=x onerror=alert(1)> & ∠ é\n${sides}`;
  const first = await open(text);
  await first.click('#share');
  const url = await first.inputValue('#link');
  const page = await open('', { url });
  const lesson = await lessonOf(page);
  assert.equal(await textOf(page), text);
  assert.match(await lesson.textContent('h1'), /^<\/script><img/);
  assert.equal(
    (await lesson.locator('img').count()) + (await page.locator('img[src=x]').count()),
    0,
  );
  const huge = Buffer.from(deflateSync(new Uint8Array(5e6).fill(32))).toString('base64url');
  for (const bad of [
    url.slice(0, -9),
    `${playgroundUrl}#problem=${huge}`,
    `${playgroundUrl}#problem=%%`,
  ]) {
    const other = await open('', { url: bad });
    assert.match(await other.innerText('#notice'), /^The link is cut short/);
  }
});

test('files are opened as people save them, saved, and downloaded as the command writes them', async () => {
  const page = await open();
  const buffer = Buffer.from(`\ufeff# Côtés\n${sides}`.replaceAll('\n', '\r\n'), 'utf16le');
  await page.setInputFiles('#file', { name: 'a.gcs', mimeType: 'text/plain', buffer });
  await page.waitForSelector('.cm-line:has-text("Côtés")');
  const saved = String(await downloaded(page, '#save'));
  assert.equal(saved, `# Côtés\n${sides}`);
  const file = bench.write(saved);
  const get = (format) => downloaded(page, '#show-downloads', `#format-${format}`);
  for (const format of ['svg', 'tex', 'dxf']) {
    gcs('draw', file, '-o', `${file}.${format}`);
    assert.equal(String(await get(format)), fs.readFileSync(`${file}.${format}`, 'utf8'));
  }
  assert.match(String(await get('html')), /id="practise"/);
  assert.match(String(await get('worksheet')), /width="210.0mm"/);
  assert.match(String(await get('strokes')), /<svg/);
  assert.equal(JSON.parse(await get('solve')).solutions.length, 2);
  assert.equal(String((await get('png')).subarray(1, 4)), 'PNG');
  assert.match(
    Buffer.from(unzipSync(await get('ggb'))['geogebra.xml']).toString(),
    /<construction/,
  );
});

test('a long search can be stopped, or typed over', async () => {
  const page = await open(longSearch);
  await page.click('#stop');
  assert.match(await page.innerText('#notice'), /^The search was stopped/);
  assert.equal(await page.innerText('#findings'), '');
  await write(page, `${longSearch}\n`);
  await page.waitForSelector('#stop');
  await write(page, sides);
  assert.deepEqual(Object.keys(await shapesOf(await lessonOf(page))), ['A', 'B', 'C']);
  assert.ok(await page.locator('#stop').isHidden());
});

test('on a phone in the dark it fits, and has the exercise', async () => {
  const phone = { viewport: { width: 360, height: 700 }, isMobile: true, colorScheme: 'dark' };
  const page = await open(fs.readFileSync(example('triangle'), 'utf8'), phone);
  const lesson = await lessonOf(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  for (const part of [page, lesson])
    assert.equal(
      await part.evaluate(() => getComputedStyle(document.body).backgroundColor),
      'rgb(20, 20, 20)',
    );
  await lesson.click('#practise');
  await lesson.click('#hint');
  assert.match(await lesson.innerText('#hint-text'), /^Take any point A/);
});
