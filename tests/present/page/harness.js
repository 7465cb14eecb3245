// Makes pages with the command, and opens them in a browser that notes errors and requests.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
const command = process.env.GCS ?? path.join(root, 'build/gcs');

/** The examples, and those folders of the acceptance problems that are at hand. */
export function problemsIn(...folders) {
  const shared = path.resolve(root, process.env.GCS_SHARED ?? '../shared', 'acceptance/problems');
  return [path.join(root, 'examples'), ...folders.map((folder) => path.join(shared, folder))]
    .filter((folder) => fs.existsSync(folder))
    .flatMap((folder) => fs.readdirSync(folder).map((name) => path.join(folder, name)))
    .filter((file) => file.endsWith('.gcs'));
}

export function gcs(...args) {
  const run = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 1e8, timeout: 120_000 });
  assert.ok([0, 1, 3].includes(run.status), `gcs ${args.join(' ')}: ${run.error ?? run.stderr}`);
  return run.stdout;
}

/** The first solutions of `gcs solve`. */
export function solve(file, settings = {}, limit = 32) {
  const options = Object.entries(settings).flatMap(([name, x]) => ['--set', `${name}=${x}`]);
  return JSON.parse(gcs('solve', file, '--json', '--limit', String(limit), ...options)).solutions;
}

function findChromium() {
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  assert.ok(found, 'chromium is not on PATH');
  return found;
}

export class Bench {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), 'gcs-page-'));
  files = 0;
  complaints = [];

  async start() {
    this.browser = await chromium.launch({
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    });
    this.desktop = await this.newTab({ viewport: { width: 1200, height: 800 } });
  }

  async stop() {
    await this.browser?.close();
    fs.rmSync(this.folder, { recursive: true });
  }

  async newTab(options) {
    const page = await this.browser.newPage(options);
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => this.complaints.push(String(error)));
    page.on(
      'console',
      (message) => message.type() === 'error' && this.complaints.push(message.text()),
    );
    page.on('request', (request) => {
      const isOwn = request.isNavigationRequest() ? /^file:/ : /^(blob|data):/;
      if (!isOwn.test(request.url())) this.complaints.push(request.url());
    });
    return page;
  }

  checkQuiet() {
    assert.deepEqual(this.complaints.splice(0), []);
  }

  write(text) {
    const file = path.join(this.folder, `${++this.files}.gcs`);
    fs.writeFileSync(file, text);
    return file;
  }

  async open(file, { page = this.desktop, options = [] } = {}) {
    const output = path.join(this.folder, `${++this.files}.html`);
    gcs('draw', file, '-o', output, ...options);
    await page.goto(pathToFileURL(output).href);
    return page;
  }
}

/** The page's named objects, each as its numbers. */
export function shapesOf(page) {
  return page.$$eval('#coordinates li', (rows) =>
    Object.fromEntries(
      rows.map(({ dataset }) => [dataset.name, dataset.numbers.split(' ').map(parseFloat)]),
    ),
  );
}

export function agrees(shapes, solution) {
  const objects = Object.entries(solution).filter(([, value]) => typeof value === 'object');
  const size = Math.max(
    ...objects.flatMap(([, { x, y, r, c }]) => [x, y, r, c].map((n) => Math.abs(n ?? 0))),
  );
  return objects.every(([name, { x, y, r, a, b, c }]) => {
    const own = shapes[name] ?? [];
    const gaps =
      a === undefined
        ? [own[0] - x, own[1] - y, r === undefined ? 0 : own[2] - r]
        : [
            (a * own[0] + b * own[1] + c) / Math.hypot(a, b),
            (size * (a * own[2] + b * own[3])) / Math.hypot(a, b),
          ];
    return gaps.every((gap) => Math.abs(gap) <= 1e-7 * (size || 1));
  });
}

export async function assertShows(page, solution) {
  assert.equal(await page.textContent('#alarm'), '');
  const shapes = await shapesOf(page);
  assert.ok(
    agrees(shapes, solution),
    `${JSON.stringify(shapes)} is not ${JSON.stringify(solution)}`,
  );
}
