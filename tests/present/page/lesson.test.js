// A page as a reader uses it.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { Bench, agrees, assertShows, root, shapesOf, solve } from './harness.js';
import {
  currentStep,
  drag,
  drawing,
  example,
  isInView,
  litColour,
  marks,
  placeOf,
  problem,
  slide,
  type,
} from './reader.js';

const bench = new Bench();
before(() => bench.start());
afterEach(() => bench.checkQuiet());
after(() => bench.stop());

const triangle = problem('triangle');

/** The file with a given point where the page has it. */
async function edited(page, file, name) {
  const [x, y] = (await shapesOf(page))[name];
  const text = fs.readFileSync(file, 'utf8');
  const changed = text.replace(new RegExp(`^${name} = \\(.*`, 'm'), `${name} = (${x}, ${y})`);
  assert.notEqual(changed, text);
  return bench.write(changed);
}

test('a written measure has a slider, and the steps quote its present value', async () => {
  const page = await bench.open(example('triangle'));
  assert.match(await page.textContent('#steps'), /as AC = 5 cm/);
  await slide(page, 'AC', 4);
  assert.match(await page.textContent('#steps'), /radius 4 cm: C lies on it, as AC = 4 cm/);
  assert.match(await drawing(page), />4 cm</);
  const { A, C } = await shapesOf(page);
  assert.ok(Math.abs(Math.hypot(A[0] - C[0], A[1] - C[1]) - 4) < 1e-9);
});

test('steps by button and key, lit in the list and the figure', async () => {
  const page = await bench.open(triangle);
  const whole = await marks(page);
  await page.click('#forward');
  await page.keyboard.press('ArrowRight');
  assert.equal(await currentStep(page), 2);
  assert.ok((await marks(page)) < whole);
  const lit = await litColour(page);
  assert.ok((await drawing(page)).includes(lit));
  await page.click('#back');
  assert.equal(await currentStep(page), 1);
  await page.keyboard.press('End');
  assert.equal(await marks(page), whole);
  assert.ok(!(await drawing(page)).includes(lit));
});

test('slides, types and switches solution, and each keeps its side', async () => {
  const page = await bench.open(triangle);
  await slide(page, 'b', 7.5);
  await assertShows(page, solve(triangle, { b: 7.5 })[0]);
  await type(page, 'a', 12.345);
  const solutions = solve(triangle, { a: 12.345, b: 7.5 });
  await assertShows(page, solutions[0]);
  await page.selectOption('#solution', '1');
  await assertShows(page, solutions[1]);
  await page.click('#reset');
  await page.keyboard.press('s');
  await assertShows(page, solve(triangle)[0]);
});

test('a solution that only other values have is offered', async () => {
  const file = problem('ambiguous');
  const page = await bench.open(file);
  assert.equal(await page.locator('#solution option').count(), 1);
  await slide(page, 'a', 4);
  await page.selectOption('#solution', '1');
  const solutions = solve(file, { a: 4 });
  assert.equal(await page.locator('#solution option').count(), solutions.length);
  await assertShows(page, solutions[1]);
  await page.click('#reset');
  await assertShows(page, solve(file)[0]);
});

test('says which step fails, shows the rest, and recovers', async () => {
  const page = await bench.open(triangle, { options: ['--solution', '2'] });
  await type(page, 'a', 1);
  assert.match(
    await page.textContent('#alarm'),
    /^Step \d+ fails: the circles do not meet: 1 \+ 4 < 6\.$/,
  );
  assert.equal(await page.locator('#steps > .failed').count(), 1);
  const labels = await page.locator('#drawing text').allTextContents();
  assert.ok(labels.includes('A') && !labels.includes('C'));
  await type(page, 'a', 3);
  await assertShows(page, solve(triangle, { a: 3 })[1]);
});

test('a given point is dragged, or moved by key', async () => {
  const page = await bench.open(triangle);
  await drag(page, 'A', 40, -55);
  await page.focus('.grip[data-name="A"]');
  await page.keyboard.press('ArrowUp');
  await assertShows(page, solve(await edited(page, triangle, 'A'))[0]);
  const [x, y] = (await shapesOf(page)).A;
  assert.ok(x > 0 && y > 0);
  assert.ok((await page.textContent('#steps')).includes(`(${x}, ${y})`));
});

test('a point that is written with a param follows it', async () => {
  const file = problem('following');
  const page = await bench.open(file);
  await drag(page, 'P', 30, 20);
  await slide(page, 'c', 8);
  await assertShows(page, solve(await edited(page, file, 'P'), { c: 8 })[0]);
});

test('a drag that breaks a constraint is noticed', async () => {
  const page = await bench.open(problem('special'));
  assert.match(await page.innerText('#notes'), /present values/);
  await drag(page, 'B', 0, -40);
  assert.match(await page.textContent('#alarm'), /breaks line 4|Step \d+ fails/);
  await page.click('#reset');
  await assertShows(page, solve(problem('special'))[0]);
});

test('a numeric block follows its solution, and finds it again', async () => {
  const file = problem('block');
  const page = await bench.open(file);
  assert.match(await page.textContent('#lesson'), /"block"/);
  await slide(page, 'r', 3.5);
  await assertShows(page, solve(file, { r: 3.5 }, 1)[0]);
  await type(page, 'r', 40);
  assert.match(await page.textContent('#alarm'), /^Step \d+ fails/);
  await type(page, 'r', 3.4);
  await drag(page, 'C', 12, 10);
  const moved = await edited(page, file, 'C');
  await assertShows(page, solve(moved, { r: 3.4 }, 1)[0]);
  await page.selectOption('#solution', '1');
  const shapes = await shapesOf(page);
  assert.ok(solve(moved, { r: 3.4 }).findIndex((solution) => agrees(shapes, solution)) > 0);
});

test('a linkage is driven by its handle, and traces a path', async () => {
  const file = example('four-bar');
  const page = await bench.open(file);
  await slide(page, 'dir_AB', 200);
  await assertShows(page, solve(file, { dir_AB: 200 })[0]);
  await drag(page, 'B', 90, 110);
  const turned = Number(await page.inputValue('[data-name="dir_AB"] [type=text]'));
  assert.ok(turned > 230);
  await assertShows(page, solve(file, { dir_AB: turned })[0]);
  // The rocker's end stays on its circle about D.
  const [centre, end] = [await placeOf(page, 'D'), await placeOf(page, 'C')];
  const radii = await page.$$eval(
    '#drawing .path',
    (paths, { x, y }) =>
      paths.flatMap((piece) =>
        [0, 0.3, 0.7, 1].map((share) => {
          const at = piece
            .getPointAtLength(share * piece.getTotalLength())
            .matrixTransform(piece.getScreenCTM());
          return Math.hypot(at.x - x, at.y - y);
        }),
      ),
    centre,
  );
  assert.ok(radii.length > 0);
  assert.ok(radii.every((r) => Math.abs(r - Math.hypot(end.x - centre.x, end.y - centre.y)) < 1));
});

test('pans and zooms by wheel, drag and button', async () => {
  const page = await bench.open(triangle);
  const base = async () => (await placeOf(page, 'B')).x - (await placeOf(page, 'A')).x;
  const [start, length] = [await placeOf(page, 'A'), await base()];
  await page.mouse.move(40, 100);
  await page.mouse.down();
  await page.mouse.move(70, 100);
  await page.mouse.up();
  assert.equal(Math.round((await placeOf(page, 'A')).x - start.x), 30);
  const panned = await drawing(page);
  await page.mouse.wheel(0, 200);
  await page.waitForFunction((old) => document.getElementById('drawing').innerHTML !== old, panned);
  const small = await base();
  assert.ok(small < length);
  await page.click('#zoom-in');
  assert.ok((await base()) > small);
  await page.click('#fit');
  assert.deepEqual(await placeOf(page, 'A'), start);
});

test('on a phone it fits, and takes a drag and a pinch', async () => {
  const page = await bench.newTab({
    viewport: { width: 360, height: 700 },
    hasTouch: true,
    isMobile: true,
  });
  await bench.open(triangle, { page });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  const screen = await page.context().newCDPSession(page);
  const touch = async (from, to) => {
    for (const [phase, places] of [
      ['touchStart', from],
      ['touchMove', to],
      ['touchEnd', []],
    ]) {
      await screen.send('Input.dispatchTouchEvent', {
        type: phase,
        touchPoints: places.map((at, id) => ({ ...at, id })),
      });
    }
    await page.evaluate(() => new Promise(requestAnimationFrame));
  };
  const grip = await placeOf(page, 'B');
  await touch([grip], [{ x: grip.x - 30, y: grip.y - 25 }]);
  await assertShows(page, solve(await edited(page, triangle, 'B'))[0]);
  const base = async () => (await placeOf(page, 'B')).x - (await placeOf(page, 'A')).x;
  const length = await base();
  const fingers = (spread) => [-spread, spread].map((dx) => ({ x: 180 + dx, y: 100 }));
  await touch(fingers(80), fingers(40));
  assert.ok(Math.abs((await base()) / length - 0.5) < 0.05);
  await page.close();
});

test('prints the whole figure with its values, and no controls', async () => {
  const page = await bench.newTab({});
  await bench.open(triangle, { page });
  await page.keyboard.press('Home');
  await page.emulateMedia({ media: 'print' });
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  assert.ok((await page.locator('#drawing text').allTextContents()).includes('C'));
  assert.match(await page.innerText('#inputs'), /b = 4/);
  assert.equal(await page.locator('#toolbar:visible, input:visible').count(), 0);
  await page.close();
});

test("a user's text stays text", async () => {
  const title = '</script><b>bold</b> & <!-- {script} "x"';
  const page = await bench.open(bench.write(`# ${title}\nA = (0, 0) # </script>\nB = (1, 2)\n`));
  assert.equal(await page.textContent('h1'), title);
  assert.equal(await page.title(), title);
  assert.equal(await page.locator('b').count(), 0);
  assert.deepEqual((await shapesOf(page)).B, [1, 2]);
});

test('each language has all the words of the page', async () => {
  const keys = (language) =>
    fs
      .readFileSync(path.join(root, `dsl/words/${language}.txt`), 'utf8')
      .match(/^(page|play)_\w+/gm);
  assert.deepEqual(keys('fr'), keys('en'));
  const page = await bench.open(triangle, { options: ['--lang', 'fr'] });
  assert.equal(await page.textContent('#play'), 'Lire');
  const { words } = JSON.parse(await page.textContent('#lesson'));
  assert.deepEqual(
    Object.keys(words).filter((key) => !words[key]),
    [],
  );
});

test('a figure of space is turned by a drag, and its hidden edges change', async () => {
  const page = await bench.open(example('space/cube-section'));
  const dashed = () =>
    page.$$eval('#drawing [stroke-dasharray]', (all) => all.map((mark) => mark.outerHTML));
  const [unturned, hidden] = [await drawing(page), await dashed()];
  assert.ok(hidden.length >= 3);
  const box = await page.locator('#drawing').boundingBox();
  await page.mouse.move(box.x + 5, box.y + 5);
  await page.mouse.down();
  await page.mouse.move(box.x + 205, box.y + 45, { steps: 3 });
  await page.mouse.up();
  assert.notEqual(await drawing(page), unturned);
  assert.notDeepEqual(await dashed(), hidden);
  assert.ok(await isInView(page, '#drawing'));
});
