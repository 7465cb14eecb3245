// An exercise, as a pupil does it.
import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { Bench } from './harness.js';
import { example, labels } from './reader.js';

const bench = new Bench();
before(() => bench.start());
afterEach(() => bench.checkQuiet());
after(() => bench.stop());

const midpoint = 'A = (0, 0)\nB = (6, 0)\nM is the midpoint of AB\n';

const dotsOf = (page) =>
  page.$$eval('#drawing circle', (dots) =>
    dots
      .map((dot) => dot.getBoundingClientRect())
      .map((box) => [box.x + box.width / 2, box.y + box.height / 2]),
  );

/** The first two dots on the paper are 6 apart. Places are counted from the first. */
async function startExercise(file) {
  const page = await bench.open(file);
  await page.click('#practise');
  const dots = await dotsOf(page);
  const [[x, y], [right]] = dots;
  const unit = (right - x) / 6;
  const use = async (tool, ...places) => {
    await page.click(`#tool-${tool}`);
    for (const [u, v] of places) await page.mouse.click(x + u * unit + 2, y - v * unit - 1);
  };
  return { page, use, given: dots.map(([u, v]) => [(u - x) / unit, (y - v) / unit]) };
}

test('a midpoint is constructed, counted, undone and kept', async () => {
  const page = await bench.open(bench.write(midpoint));
  await page.click('#practise');
  assert.deepEqual(await labels(page), ['A', 'B']);
  const { use } = await startExercise(bench.write(midpoint));
  await use('compass', [0, 0], [6, 0], [6, 0], [0, 0]);
  await use('ruler', [3, 5.196], [3, -5.196], [0, 0], [6, 0]);
  assert.equal(await page.textContent('#verdict'), '');
  await use('point', [3, 0]);
  assert.match(await page.textContent('#verdict'), /^Well done/);
  assert.match(await page.textContent('#count'), /Strokes: (\d)\. Ours: \1\./);
  assert.ok((await labels(page)).includes('M'));
  await page.click('#leave');
  await page.click('#practise');
  assert.match(await page.textContent('#verdict'), /^Well done/);
  await page.keyboard.press('Control+z');
  assert.equal(await page.textContent('#verdict'), '');
  await page.click('#clear');
  assert.match(await page.textContent('#count'), /^Strokes: 0/);
});

test('a point that is placed by eye fails', async () => {
  const { page, use } = await startExercise(bench.write(midpoint));
  await use('ruler', [0, 0], [6, 0]);
  await use('point', [3, 0]);
  assert.match(await page.textContent('#verdict'), /^That looks right/);
});

test('what is exact only for these givens fails', async () => {
  const { page, use } = await startExercise(bench.write(`${midpoint}C = (3, 2)\nD = (3, -1)\n`));
  await use('ruler', [3, 2], [3, -1], [0, 0], [6, 0]);
  await use('point', [3, 0]);
  assert.match(await page.textContent('#verdict'), /^That looks right/);
});

test('a triangle from three lengths may lie anywhere, and hints follow the work', async () => {
  const { page, use, given } = await startExercise(example('triangle'));
  const hint = () => page.click('#hint').then(() => page.textContent('#hint-text'));
  assert.match(await hint(), /^Take any point A/);
  const [a, b] = [
    [1, 3],
    [1 + 6 * 0.96, 3 + 6 * 0.28],
  ];
  await use('carry', given[0], given[1], a);
  await use('point', b);
  assert.match(await hint(), /circle k1 with centre A/);
  await use('carry', given[4], given[5], a, given[2], given[3], b);
  assert.match(await hint(), /^Mark C/);
  await use('point', [1 + 0.96 - 4.899 * 0.28, 3 + 0.28 + 4.899 * 0.96]);
  assert.match(await page.textContent('#verdict'), /^Well done/);
});

test('a figure that is all given is no exercise', async () => {
  const page = await bench.open(bench.write('A = (0, 0)\nk = circle(A, 2)\n'));
  assert.ok(await page.locator('#practise').isHidden());
});

test('the keyboard draws too', async () => {
  const { page } = await startExercise(bench.write(midpoint));
  for (const key of ['Enter', 'Shift+ArrowUp', 'Enter']) await page.keyboard.press(key);
  assert.match(await page.textContent('#count'), /^Strokes: 1/);
});
