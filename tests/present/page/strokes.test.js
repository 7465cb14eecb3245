// For every problem at hand: our strokes follow moved givens, and pass their own exercise.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, test } from 'node:test';
import { Exercise } from '../../../present/page/scripts/exercise.js';
import { State } from '../../../present/page/scripts/state.js';
import { tolerances } from '../../../present/page/scripts/tolerances.js';
import { gcs, problemsIn, root } from './harness.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gcs-strokes-'));
after(() => fs.rmSync(folder, { recursive: true }));

function stateOf(file) {
  gcs('draw', file, '-o', path.join(folder, 'page.html'));
  const page = fs.readFileSync(path.join(folder, 'page.html'), 'utf8');
  const lesson = JSON.parse(page.match(/id="lesson">(.*?)<\/script>/s)[1]);
  const formulas = new Function(
    `return ${page.match(/textContent\), (\[.*\])\);\n<\/script>/s)[1]}`,
  )();
  Object.assign(tolerances, lesson.tolerances);
  return new State(lesson, formulas);
}

for (const file of problemsIn('school')) {
  test(path.relative(root, file), (context) => {
    const state = stateOf(file);
    if (state.drawing.length === 0) return context.skip('it has no strokes');
    state.lesson.drawings.forEach((_, index) => {
      state.chooseSolution(index);
      assert.ok(state.strokeShapes, `solution ${index + 1}`);
    });
    state.chooseSolution(0);

    const exercise = new Exercise(state);
    assert.equal(exercise.judge(0).isReached, exercise.goals.length === 0);
    const first = exercise.marks.length;
    for (const stroke of state.drawing) {
      const ref = exercise.givenRefs.has(stroke.ref) ? stroke.ref : undefined;
      exercise.marks.push({ ...stroke, ref, from: stroke.from.map((id) => first + id) });
    }
    assert.ok(exercise.judge(0).isReached, 'the exercise');

    state.lesson.inputs.forEach((input, index) =>
      state.set(
        input,
        state
          .valueOf(input)
          .map((x, axis) => x + 0.002 * Math.sin(1 + index + 3 * axis) * (x || 1)),
      ),
    );
    const isSpecial = state.lesson.notes.some((note) => note.includes('present values'));
    assert.ok(isSpecial || state.strokeShapes, 'moved givens');
  });
}
