import { join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { launchBrowser } from '../support/browser.ts';
import { serve } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';

export { expect };

/** The app as a user handles it. */
export class App {
  readonly page: Page;
  /** A folder for this test's files. */
  readonly home: string;

  constructor(page: Page, home: string) {
    this.page = page;
    this.home = home;
  }

  get inspector() {
    return this.page.getByRole('complementary', { name: 'Inspector' });
  }

  get tree() {
    return this.page.getByRole('navigation', { name: 'Project' });
  }

  get stage() {
    return this.page.getByRole('application', { name: 'Stage', exact: true });
  }

  get dialog() {
    return this.page.getByRole('dialog').last();
  }

  /** Where the app puts a project that it names itself. */
  projectPath(name: string) {
    return join(this.home, 'projects', `${name}.footfall`);
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  async openSample() {
    await this.button(/Try the sample/).click();
    await expect(this.tree).toBeVisible({ timeout: 120_000 });
  }

  async command(title: string) {
    await expect(this.page.getByRole('dialog')).toHaveCount(0);
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByLabel('Command', { exact: true }).fill(title);
    await this.page.keyboard.press('Enter');
  }

  /** Answers the file chooser. */
  async choose(path: string) {
    const field = this.page.getByLabel('Name or path');
    await field.fill(path);
    await field.press('Enter');
    await expect(field).toBeHidden();
  }

  async show(name: string) {
    await this.tree.getByTitle(name, { exact: true }).first().click();
  }

  async time() {
    return Number(await this.page.getByRole('slider', { name: 'Timeline' }).getAttribute('aria-valuenow'));
  }

  /** The place on the screen of a point in metres, or in pixels of a video. */
  async screenPoint(x: number, y: number, { yUp = true } = {}) {
    await expect(this.stage).toBeVisible();
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const [scale, offsetX, offsetY] = (await this.stage.getAttribute('data-view'))!.split(' ').map(Number);
    const box = (await this.stage.boundingBox())!;
    return { x: box.x + offsetX + scale * x, y: box.y + offsetY + (yUp ? -scale : scale) * y };
  }

  async clickAt(x: number, y: number, options = {}) {
    const at = await this.screenPoint(x, y, options);
    await this.page.mouse.click(at.x, at.y);
  }

  async dragBetween([fromX, fromY]: number[], [toX, toY]: number[], options = {}) {
    const [from, to] = [await this.screenPoint(fromX, fromY, options), await this.screenPoint(toX, toY, options)];
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 4 });
    await this.page.mouse.up();
  }

  /** Checks the screen with axe, and saves a picture of it if FOOTFALL_SCREENSHOTS names a folder. */
  async inspect(name: string) {
    if (process.env.FOOTFALL_SCREENSHOTS)
      await this.page.screenshot({ path: join(process.env.FOOTFALL_SCREENSHOTS, `${name}.png`) });
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect.soft(serious.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html}`)).toEqual([]);
  }
}

/** Each test gets its own back end, on the first screen, and fails on any error in the page. */
export const test = base.extend<{ app: App }>({
  browser: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to learn what a fixture needs.
    async ({}, use) => {
      const browser = await launchBrowser();
      await use(browser);
      await browser.close();
    },
    { scope: 'worker' },
  ],
  app: async ({ page }, use) => {
    const home = scratchFolder();
    const server = await serve(home);
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
    page.on('console', (message) => message.text().includes('Content Security Policy') && faults.push(message.text()));
    await page.goto(server.url);
    await use(new App(page, home));
    await server.stop();
    expect(faults).toEqual([]);
    expect(server.errors()).not.toMatch(/\n\s+at /);
  },
});
