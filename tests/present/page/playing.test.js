// The walk through steps and strokes.
import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { Bench } from './harness.js';
import {
  currentStep,
  example,
  isInView,
  labels,
  litColour,
  placeOf,
  problem,
  slide,
} from './reader.js';

const bench = new Bench();
before(() => bench.start());
afterEach(() => bench.checkQuiet());
after(() => bench.stop());

const currentStroke = (page) => page.textContent('#steps details [aria-current]');
const lessonOf = async (page) => JSON.parse(await page.textContent('#lesson'));
const openStrokes = (page, step) => page.click(`#steps > li:nth-child(${step}) summary`);

async function withClock(file) {
  const page = await bench.newTab({});
  await page.clock.install({ time: 0 });
  await bench.open(file, { page });
  await page.clock.pauseAt(3_600_000);
  return page;
}

/** How long the present step or stroke stays. */
async function timeShown(page) {
  const shown = await page.textContent('#announcer');
  let time = 0;
  for (; (await page.textContent('#announcer')) === shown; time += 500)
    await page.clock.runFor(500);
  return time;
}

test('Play draws one stroke at a time, and a result only when it is reached', async () => {
  const page = await withClock(example('median'));
  await openStrokes(page, 1);
  assert.deepEqual([await currentStroke(page), await labels(page)], ['Mark A.', ['A']]);
  await page.click('#play');
  assert.match(await currentStroke(page), /^Mark M/);
  for (const [stroke, hasResult] of [
    [/line g1/, false],
    [/circle c1/, false],
    [/^Mark D/, true],
  ]) {
    await timeShown(page);
    assert.match(await currentStroke(page), stroke);
    assert.equal((await labels(page)).includes('D'), hasResult);
    const { pens } = await lessonOf(page);
    assert.equal(
      await page.locator(`#drawing :not(text)[stroke="${pens.litHelper.colour}"]`).count(),
      1,
    );
  }
  await page.close();
});

test('Space plays after a click, a long step gets more time, and Pause holds', async () => {
  const page = await withClock(example('median'));
  await page.click('#forward');
  await page.keyboard.press(' ');
  assert.deepEqual([await currentStep(page), await page.textContent('#play')], [2, 'Pause']);
  const short = await timeShown(page);
  assert.ok((await timeShown(page)) > short + 2000);
  await page.click('#play');
  await page.clock.runFor(20_000);
  assert.equal(await currentStep(page), 4);
  await page.close();
});

test('the ends do not wrap round, Home scrolls, and each step is announced', async () => {
  const page = await bench.open(example('castillon'));
  const count = await page.locator('#steps > li').count();
  for (const key of ['ArrowLeft', 'ArrowRight']) await page.keyboard.press(key);
  assert.equal(await currentStep(page), count);
  for (const key of ['Home', 'ArrowLeft']) await page.keyboard.press(key);
  assert.equal(await currentStep(page), 1);
  assert.ok(await isInView(page, '#steps > li:first-child'));
  const text = await page.innerText('#steps > li:first-child > button');
  assert.equal(await page.textContent('#announcer[role=status]'), `Step 1 of ${count}. ${text}`);
});

for (const name of [
  'malfatti',
  'apollonius',
  'castillon',
  'square-in-triangle',
  'golden-section',
]) {
  test(`${name}: a step lights something, and shows and uses only what has been named`, async () => {
    const page = await bench.open(example(name));
    const { steps, drawings, outputs, items } = await lessonOf(page);
    const lit = await litColour(page);
    const wordsOf = (text) => text.split(/[^\p{L}\p{N}_']+/u);
    const isIn = (text, word) =>
      wordsOf(text).some(
        (own) => own === word || (/^[A-Z]\d*[A-Z]/.test(own) && own.includes(word)),
      );
    for (const { step, name: parts, type } of items) {
      const isObject = ['point', 'line', 'circle', 'compassArc'].includes(type) && parts[0];
      if (isObject && step > 0)
        assert.ok(isIn(steps[step - 1].text, parts.join('')), `${parts} in ${step}`);
    }
    await page.keyboard.press('Home');
    for (const [index, { text }] of steps.entries()) {
      const count = await page.locator(`#drawing [stroke="${lit}"]`).count();
      assert.ok(count > 0 || /^(Check|Take the|Work out)/.test(text), `step ${index + 1}: ${text}`);
      await page.keyboard.press('ArrowRight');
    }
    await page.locator('#steps summary').first().click();
    const visible = await page.locator('#steps button:visible').allInnerTexts();
    for (const { name: parts, text, step } of drawings[0].filter((stroke) => stroke.text)) {
      const own = parts.join('');
      const first = visible.find((sentence) => wordsOf(sentence).includes(own));
      const isGiven = outputs.some((output) => output.name === own);
      assert.ok(
        isGiven || first === text || steps.slice(0, step).some((old) => old.text === first),
        `${own}: ${first}`,
      );
    }
  });
}

test('the trial square is drawn', async () => {
  const { items } = await lessonOf(await bench.open(example('square-in-triangle')));
  assert.ok(
    items.filter(({ type, style }) => type === 'segment' && style === 'helper').length >= 3,
  );
});

test('strokes follow the values and the solution', async () => {
  const page = await bench.open(problem('triangle'));
  await page.locator('#steps summary').last().click();
  const { pens } = await lessonOf(page);
  await slide(page, 'b', 5);
  await page.selectOption('#solution', '1');
  assert.equal(await page.locator('#steps details p:visible').count(), 0);
  await page.click('#steps details button:has-text("Mark H")');
  const dot = await page
    .locator(`#drawing circle[stroke="${pens.litHelper.colour}"]`)
    .boundingBox();
  const [a, b] = [await placeOf(page, 'A'), await placeOf(page, 'B')];
  const length = Math.hypot(dot.x + dot.width / 2 - a.x, dot.y + dot.height / 2 - a.y);
  assert.ok(Math.abs(length / (b.x - a.x) - 0.5) < 0.01);
});

test('on a phone, the first step is in view', async () => {
  const page = await bench.newTab({ viewport: { width: 360, height: 700 }, isMobile: true });
  await bench.open(example('triangle'), { page });
  assert.ok(await isInView(page, '#steps > li:first-child > button'));
  await page.close();
});

test('a title is a whole sentence with no command line, and a conflict has the value that fits', async () => {
  const titleOf = async (name) => (await bench.open(example(name))).textContent('h1');
  assert.equal(await titleOf('four-bar'), 'A linkage with one degree of freedom.');
  assert.equal(await titleOf('prism'), 'Two triangles joined by three bars.');
  const page = await bench.open(bench.write('rectangle ABCD\nAB = 6 cm\nBC = 4 cm\nCD = 5 cm\n'));
  assert.match(await page.innerText('#notes'), /make this 6 cm/);
});
