// Typing, sharing, stopping and practising in Firefox and WebKit, through their WebDrivers.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { Builder, By, Key, until } from 'selenium-webdriver';
import firefox from 'selenium-webdriver/firefox.js';
import remote from 'selenium-webdriver/remote/index.js';
import { longSearch, playgroundUrl, shownFrame } from './writer.js';

const patience = 30_000;

const starters = {
  async Firefox() {
    const options = new firefox.Options()
      .setBinary('/usr/bin/firefox-esr')
      .addArguments('-headless');
    const service = new firefox.ServiceBuilder(process.env.GECKODRIVER);
    const builder = new Builder().forBrowser('firefox').setFirefoxOptions(options);
    return { driver: await builder.setFirefoxService(service).build() };
  },
  async WebKit() {
    const port = await (await import('selenium-webdriver/net/portprober.js')).findFreePort();
    const service = new remote.DriverService('/usr/bin/WebKitWebDriver', {
      loopback: true,
      port,
      args: [`--port=${port}`],
    });
    const builder = new Builder().usingServer(await service.start());
    return {
      service,
      driver: await builder.withCapabilities({ browserName: 'MiniBrowser' }).build(),
    };
  },
};

for (const [browser, start] of Object.entries(starters)) {
  describe(browser, () => {
    let driver, service;
    before(async () => {
      ({ driver, service } = await start());
      await driver.manage().window().setRect({ width: 1400, height: 900 });
      await driver.get(playgroundUrl);
    });
    after(async () => {
      await driver?.quit();
      await service?.kill();
    });

    const find = (selector) => driver.wait(until.elementLocated(By.css(selector)), patience);
    const click = async (selector) =>
      (await driver.wait(until.elementIsVisible(find(selector)), patience)).click();
    const textOf = (selector) => find(selector).getAttribute('textContent');
    const enterLesson = async () => driver.switchTo().frame(await find(shownFrame));

    /** As a paste. */
    async function write(text) {
      await driver.switchTo().defaultContent();
      await click('.cm-content');
      await driver.executeScript((pasted) => {
        const clipboardData = { getData: () => pasted };
        const paste = Object.assign(new Event('paste', { bubbles: true }), { clipboardData });
        const editor = document.querySelector('.cm-content');
        editor.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true }));
        editor.dispatchEvent(paste);
      }, text);
    }

    test('typing redraws the figure, whose steps and values work', async () => {
      await write('triangle ABC\nAB = 6\nBC = 7\n');
      await find('.cm-content').sendKeys('AC = 5');
      await enterLesson();
      await click('#forward');
      assert.match(await textOf('#announcer'), /^Step 1 of 4/);
      await find('[data-name=AC] [type=text]').sendKeys(Key.END, ',5');
      assert.match(await textOf('#steps'), /AC = 5\.5/);
    });

    test('a link carries the problem', async () => {
      await write('# <b>Shared</b>\nsquare ABCD\nAB = 4\n');
      await click('#share');
      const link = await find('#link').getAttribute('value');
      await click('#sharing button');
      await write('point P');
      await driver.get('about:blank');
      await driver.get(link);
      await enterLesson();
      assert.equal(await textOf('h1'), '<b>Shared</b>');
    });

    test('a long search is stopped', async () => {
      await write(longSearch);
      await click('#stop');
      assert.match(await textOf('#notice'), /^The search was stopped/);
    });

    test('an exercise is solved', async () => {
      await write('A = (0, 0)\nB = (6, 0)\npoint C\nAC = BC = AB\n');
      await enterLesson();
      await click('#practise');
      const origin = await find('#figure');
      const [a, b] = await driver.executeScript(() => {
        const middleOf = (element) => {
          const { x, y, width, height } = element.getBoundingClientRect();
          return [x + width / 2, y + height / 2];
        };
        const [x, y] = middleOf(document.getElementById('figure'));
        return [...document.querySelectorAll('#drawing circle')]
          .map(middleOf)
          .map(([u, v]) => [u - x, v - y]);
      });
      const pick = ([x, y]) =>
        driver
          .actions()
          .move({ origin, x: Math.round(x), y: Math.round(y) })
          .click()
          .perform();
      for (const place of [a, b, b, a]) await pick(place);
      await click('#tool-point');
      await pick([(a[0] + b[0]) / 2, a[1] - 0.866 * (b[0] - a[0])]);
      assert.match(await textOf('#verdict'), /^Well done/);
    });
  });
}
