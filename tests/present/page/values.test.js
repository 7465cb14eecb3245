// Values that are typed, special or odd, and the view of the figure.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { Bench, assertShows, shapesOf, solve } from './harness.js';
import { drag, example, isInView, labels, placeOf, problem, slide, type } from './reader.js';

const bench = new Bench();
before(() => bench.start());
afterEach(() => bench.checkQuiet());
after(() => bench.stop());

const triangle = problem('triangle');
const apollonius = problem('apollonius');
const field = (name) => `#inputs [data-name="${name}"] [type=text]`;
const setY = (page, name, y) => page.fill(`[aria-label="y(${name})"]`, String(y));
const base = async (page) => (await placeOf(page, 'B')).x - (await placeOf(page, 'A')).x;

async function assertHasAll(page, solutions) {
  const shown = [];
  for (let index = 0; index < 8; ++index) {
    await page.selectOption('#solution', String(index));
    assert.match(await page.textContent('#alarm'), /^$|very near/);
    shown.push((await shapesOf(page)).k);
  }
  assert.equal(solutions.length, 8);
  for (const { k } of solutions)
    assert.ok(
      shown.some(([x, y, r]) => Math.hypot(x - k.x, y - k.y, r - k.r) < 0.02),
      JSON.stringify([k, shown]),
    );
}

test('equal radii, and centres in line, keep all eight circles', async () => {
  const page = await bench.open(apollonius);
  await type(page, 'r1', 2);
  await assertHasAll(page, solve(apollonius, { r1: 2 }));
  await page.click('#reset');
  await page.fill('[aria-label="x(O3)"]', '20');
  await type(page, 'r2', 0.5);
  await setY(page, 'O3', 0);
  const text = fs.readFileSync(apollonius, 'utf8').replace('(4, 7)', '(20, 0)');
  const inLine = solve(bench.write(text), { r2: 0.5 });
  assert.ok(inLine.length > 0);
  for (let index = 0; index < 8; ++index) {
    await page.selectOption('#solution', String(index));
    assert.doesNotMatch(await page.textContent('#alarm'), /divides by zero\.$/);
  }
});

test('a circle moves smoothly while a centre crosses the line of the others', async () => {
  const page = await bench.open(apollonius);
  await type(page, 'r3', 0.5);
  for (let index = 0; index < 8; ++index) {
    await setY(page, 'O3', 0.003);
    await page.selectOption('#solution', String(index));
    let last = (await shapesOf(page)).k;
    for (const y of [0.001, -0.001, 0, 0.001, 0, -0.002]) {
      await setY(page, 'O3', y);
      const now = (await shapesOf(page)).k;
      assert.ok(
        Math.hypot(now[0] - last[0], now[1] - last[1]) < 0.1 * last[2],
        `${index}, ${y}: ${last} to ${now}`,
      );
      last = now;
    }
  }
});

test('a page that lacks solutions says so', async () => {
  const chain = [...'CDEFGH'].map(
    (name) => `point ${name}\nA${name} = 4\nB${name} = ${3 + name.charCodeAt(0) / 100}`,
  );
  const page = await bench.open(bench.write(`A = (0, 0)\nB = (5, 0)\n${chain.join('\n')}\n`));
  assert.match(await page.innerText('#notes'), /32/);
});

test('points and radii that are written inline can be changed', async () => {
  const page = await bench.open(example('belt'));
  await type(page, 'r1', 2.5);
  await drag(page, 'G1', 20, -30);
  const [x, y, radius] = (await shapesOf(page)).large;
  assert.ok(x > 0 && y > 0 && radius === 2.5);
  assert.equal(await page.textContent('#alarm'), '');
});

test("after the browser's Back, the fields are those of the figure", async () => {
  const page = await bench.open(triangle);
  await type(page, 'b', 7);
  await bench.open(example('median'));
  await page.goBack();
  await assertShows(page, solve(triangle, { b: await page.inputValue(field('b')) })[0]);
});

test('a comma and a fraction are read, and other text is refused', async () => {
  const page = await bench.open(triangle);
  for (const text of ['7,5', '15/2', '7.5.1', '7 5', '1/0']) {
    await type(page, 'b', text);
    await assertShows(page, solve(triangle, { b: 7.5 })[0]);
  }
  assert.equal(await page.getAttribute(field('b'), 'aria-invalid'), 'true');
});

test('a slider is not left stretched, and returns to its start', async () => {
  const page = await bench.open(bench.write('triangle ABC\nAB = 6\nBC = 4.337\nCA = 5\n'));
  const most = () => page.getAttribute('[data-name="BC"] [type=range]', 'max');
  const [start, end] = [await shapesOf(page), await most()];
  await type(page, 'BC', '');
  await page.keyboard.type('450/100');
  assert.equal(await most(), end);
  await slide(page, 'BC', 4.3);
  assert.deepEqual(await shapesOf(page), start);
});

test("the view has a crank's circle, and no far helper", async () => {
  const page = await bench.open(example('four-bar'));
  for (const degrees of [0, 90, 180, 270]) {
    await page.$eval(
      field('dir_AB'),
      (input, x) => {
        input.value = x;
        input.dispatchEvent(new Event('input'));
      },
      degrees,
    );
    assert.ok(await isInView(page, '.grip[data-name="B"]'));
  }
  await bench.open(bench.write('triangle ABC\nA = (0, 0)\nB = (1, 0)\n∠A = 60°\nAC - BC = 0.1\n'));
  const near = await base(page);
  await bench.open(example('castillon'));
  const size = await page.$$eval('#drawing path', (paths) =>
    Math.max(...paths.map((path) => path.getBBox().height)),
  );
  assert.ok(near > 300 && size > 200);
});

test('the view comes back after a large value, and a slip of the hand is no pan', async () => {
  const page = await bench.open(example('triangle'));
  const width = () => page.$eval('#drawing', (drawing) => drawing.getBBox().width);
  const start = await width();
  await page.mouse.move(40, 100);
  await page.mouse.down();
  await page.mouse.move(41, 101);
  await page.mouse.up();
  for (const lengths of [
    [60, 70, 50],
    [6, 7, 5],
  ]) {
    for (const [index, name] of ['AB', 'BC', 'AC'].entries())
      await type(page, name, lengths[index]);
    await page.keyboard.press('Tab');
    assert.ok(Math.abs((await width()) / start - 1) < 0.34);
    assert.ok((await labels(page)).includes('C'));
  }
});

test('after a zoom it prints the whole figure, on one page either way, and keeps the zoom', async () => {
  const page = await bench.open(triangle);
  for (let turn = 0; turn < 6; ++turn) await page.click('#zoom-in');
  const zoomed = await base(page);
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  const printed = await labels(page);
  assert.ok([...'ABC'].every((name) => printed.includes(name)));
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));
  assert.equal(await base(page), zoomed);
  for (const landscape of [false, true]) {
    const pdf = await page.pdf({ format: 'A4', landscape });
    assert.equal(pdf.toString('latin1').match(/\/Type \/Page\b/g).length, 1);
  }
});

test('labels grow with the screen', async () => {
  const page = await bench.newTab({ viewport: { width: 1920, height: 1080 } });
  await bench.open(triangle, { page });
  assert.ok(Number(await page.getAttribute('#drawing text:text-is("A")', 'font-size')) >= 28);
  await page.close();
});
