// The generated code gives the solutions of `gcs solve`, for every problem at hand.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { Bench, agrees, problemsIn, root, solve } from './harness.js';

const bench = new Bench();
before(() => bench.start());
afterEach(() => bench.checkQuiet());
after(() => bench.stop());

/** Runs in the page. */
function visitSolutions() {
  const select = document.getElementById('solution');
  return [...select.options].map((_, index) => {
    select.selectedIndex = index;
    select.dispatchEvent(new Event('change'));
    const rows = [...document.querySelectorAll('#coordinates li')];
    const boxes = [...document.querySelectorAll('#drawing text')].map((text) =>
      text.getBoundingClientRect(),
    );
    // A text's box is higher than its letters.
    const overlap = (a, b) =>
      Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top - 4, b.bottom - a.top - 4) > 1;
    return {
      alarm: document.getElementById('alarm').textContent,
      shapes: Object.fromEntries(
        rows.map(({ dataset }) => [dataset.name, dataset.numbers.split(' ').map(parseFloat)]),
      ),
      labels: boxes.length,
      overlaps: boxes.filter((a, at) => boxes.slice(0, at).some((b) => overlap(a, b))).length,
    };
  });
}

/** Runs in the page: moves every input a little, each by another amount. */
function nudgeInputs() {
  const select = document.getElementById('solution');
  select.selectedIndex = 0;
  select.dispatchEvent(new Event('change'));
  document.querySelectorAll('#inputs [type=text]').forEach((field, index) => {
    field.value = +field.value + 0.002 * Math.sin(index + 1) * (+field.value || 1);
    field.dispatchEvent(new Event('input'));
  });
  return ['alarm', 'notes'].map((id) => document.getElementById(id).textContent);
}

for (const file of problemsIn('first', 'classics')) {
  test(path.relative(root, file), async () => {
    const solutions = solve(file);
    const page = await bench.open(file);
    const shown = await page.evaluate(visitSolutions);
    if (solutions.length === 0) {
      assert.notEqual(shown[0].alarm, '');
      assert.notEqual(await page.innerText('#notes'), '');
      return;
    }
    assert.equal(shown.length, solutions.length);
    shown.forEach(({ alarm: own, shapes, labels, overlaps }, index) => {
      assert.equal(own, '');
      assert.ok(agrees(shapes, solutions[index]), `solution ${index + 1} differs`);
      assert.ok(labels > 0);
      assert.equal(overlaps, 0);
    });
    const [alarm, notes] = await page.evaluate(nudgeInputs);
    assert.ok(alarm === '' || notes.includes('present values'), alarm);
  });
}
