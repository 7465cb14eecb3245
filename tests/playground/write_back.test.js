import assert from 'node:assert/strict';
import { test } from 'node:test';
import { writtenBack } from '../../playground/scripts/write_back.js';

for (const [line, name, start, value, wanted] of [
  ['AB = 4,5 cm # 4,5', 'AB', [4.5], [6], 'AB = 6 cm # 4,5'],
  ['param r = 2 in 2..5', 'r', [2], [3], 'param r = 3 in 2..5'],
  ['param a = 2, b = 2', 'a', [2], [3], 'param a = 3, b = 2'],
  ['param r = 2 * sqrt(2)', 'r', [8 ** 0.5], [3], 'param r = 3'],
  ['AB = BC = 15/2', 'AB', [7.5], [8], 'AB = BC = 8'],
  ['∠A = 60°', '∠A', [60], [45], '∠A = 45°'],
  ['k = circle((2, 2), 2)', 'r1', [2], [1], 'k = circle((2, 2), 1)'],
  ['k = circle((1,5 ; 2), 2)', 'G1', [1.5, 2], [-1, 0], 'k = circle((-1, 0), 2)'],
  ['P = (c / 2, 1)', 'P', [3, 1], [4, 2], 'P = (4, 2)'],
  ['k = circle(O, sqrt(2) + 1)', 'r1', [1 + Math.SQRT2], [3], undefined],
]) {
  test(`${name} in ${line}`, () => {
    const { text, unwritten } = writtenBack(`# A title\n${line}\n`, [
      { name, line: 2, start, value },
    ]);
    assert.deepEqual([text, unwritten], [`# A title\n${wanted ?? line}\n`, wanted ? [] : [name]]);
  });
}
