// The engine as WebAssembly gives the answers and the steps of the command.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import load from '../../build-browser/playground/engine.mjs';
import { gcs, problemsIn, root } from '../present/page/harness.js';

globalThis.self = { location: { href: '' } };
const engine = await load({
  wasmBinary: fs.readFileSync(path.join(root, 'build-browser/playground/engine.wasm')),
});

function solvedInBrowser(file) {
  const request = Buffer.concat([Buffer.from('solve en\n'), fs.readFileSync(file)]);
  const input = engine._gcs_input(request.length);
  engine.HEAPU8.set(request, input);
  const size = engine._gcs_answer();
  const text = Buffer.from(engine.HEAPU8.buffer, engine._gcs_output(), Math.abs(size)).toString();
  return size < 0 ? undefined : JSON.parse(text);
}

/** Two libraries round a sine differently. */
function assertAlike(own, native, where) {
  if (typeof native === 'number') {
    assert.ok(
      Math.abs(own - native) <= 1e-8 * (1 + Math.abs(native)),
      `${where}: ${own} is not ${native}`,
    );
  } else if (native && typeof native === 'object') {
    assert.deepEqual(Object.keys(own), Object.keys(native), where);
    for (const key of Object.keys(native)) assertAlike(own[key], native[key], `${where}.${key}`);
  } else {
    assert.equal(own, native, where);
  }
}

for (const file of problemsIn('first', 'diagnosis', 'notation', 'school')) {
  test(path.relative(root, file), () => {
    const own = solvedInBrowser(file);
    const natively = () => JSON.parse(gcs('solve', file, '--json', '--all'));
    if (own) assertAlike(own, natively(), 'answer');
    else assert.throws(natively, /error/);
  });
}
