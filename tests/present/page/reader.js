// What a reader does to a lesson page, and sees on it.
import path from 'node:path';
import { root } from './harness.js';

export const problem = (name) => path.join(root, 'tests/present/page/problems', `${name}.gcs`);
export const example = (name) => path.join(root, 'examples', `${name}.gcs`);

export const slide = (page, name, x) =>
  page.fill(`#inputs [data-name="${name}"] [type=range]`, String(x));
export const type = (page, name, x) =>
  page.fill(`#inputs [data-name="${name}"] [type=text]`, String(x));
export const drawing = (page) => page.innerHTML('#drawing');
export const litColour = async (page) =>
  JSON.parse(await page.textContent('#lesson')).pens.lit.colour;
export const marks = (page) => page.locator('#drawing > *').count();
export const currentStep = (page) =>
  page.$$eval('#steps > li', (rows) => 1 + rows.findIndex((row) => row.ariaCurrent));

export async function placeOf(page, name) {
  const box = await page.locator(`.grip[data-name="${name}"]`).boundingBox();
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function drag(page, name, dx, dy) {
  const { x, y } = await placeOf(page, name);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await page.mouse.up();
}

export const labels = (page) => page.locator('#drawing text').allTextContents();

export async function isInView(page, selector) {
  const [box, { width, height }] = [
    await page.locator(selector).boundingBox(),
    page.viewportSize(),
  ];
  return box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height + 1;
}
