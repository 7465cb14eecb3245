// What a teacher does in the playground, through Playwright.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../present/page/harness.js';

export const playgroundUrl = pathToFileURL(path.join(root, 'build/playground.html')).href;
export const shownFrame = '#stage:not([inert]) iframe:not(.coming)';

/** A problem whose search takes far longer than any test waits. */
export const longSearch = [
  'A = (0, 0)',
  'B = (1, 0)',
  ...Array.from({ length: 40 }, (_, part) => {
    const [p, q, r, s] = [...'PQRS'].map((letter) => letter + part);
    const bars = [
      ['A', p],
      ['A', q],
      ['B', r],
      ['B', s],
      [p, r],
      [p, s],
      [q, r],
      [q, s],
    ];
    const lines = bars.map(
      ([a, b], at) => `dist(${a}, ${b}) = ${1 + Math.sin(at * at + part) / 5}`,
    );
    return [`point ${p}, ${q}, ${r}, ${s}`, ...lines].join('\n');
  }),
].join('\n');

export async function lessonOf(page) {
  return (await page.waitForSelector(shownFrame)).contentFrame();
}

export async function write(page, text) {
  await page.focus('.cm-content');
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText(text);
}

export async function textOf(page) {
  return (await page.locator('.cm-line').allTextContents()).join('\n');
}
