import { once } from 'node:events';
import { existsSync, renameSync, truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { oldProject } from '../support/old-project.ts';
import { scratchFolder } from '../support/scratch.ts';
import { expect, test } from './app.ts';

test('work is rescued from a vanished folder, and a damaged project from its backup', async ({ app, page }) => {
  // Stands in for the desktop window's preload.
  await page.addInitScript(() => {
    const nativeMenu = {
      show: (entries) => Object.assign(nativeMenu, { entries }),
      onChoice: (choose) => void Object.assign(nativeMenu, { choose }),
    };
    Object.assign(window, { nativeMenu });
  });
  await page.reload();
  const chooseInMenuBar = (title: string) =>
    page.waitForFunction((wanted) => {
      const { entries, choose } = window['nativeMenu'];
      const entry = entries?.find(({ title, enabled }) => title === wanted && enabled);
      return entry && (choose(entry), true);
    }, title);

  const path = oldProject();
  await chooseInMenuBar('Open a project…');
  await app.choose(path);
  await chooseInMenuBar('Undo');
  await expect(page.getByText('Undone: add batch')).toBeVisible();

  renameSync(dirname(path), join(scratchFolder(), 'away'));
  const alerts = page.getByRole('alert').filter({ hasText: 'is no longer there' });
  await expect(alerts).toHaveCount(1);
  await chooseInMenuBar('Undo');
  await expect(alerts).toHaveCount(2);
  await app.inspect('vanished project');
  const rescued = join(app.home, 'rescued.footfall');
  await app.button('Save the project as…').click();
  await app.choose(rescued);
  await expect(page).toHaveTitle('rescued – Footfall');
  await expect(alerts).toHaveCount(0);

  await chooseInMenuBar('Close the project');
  await expect(page).toHaveTitle('Footfall');
  truncateSync(rescued, 20_000);
  await app.button(/^rescued/).click();
  await expect(page.getByRole('alert')).toContainText('is damaged');
  await app.button('Restore a backup…').click();
  const backups = app.dialog.getByRole('region', { name: 'rescued.footfall' });
  await expect(backups).toContainText('5 items');
  await app.inspect('backups');
  await backups.getByRole('button').first().click();
  await expect(page).toHaveTitle('rescued (restored) – Footfall');
  await expect(app.tree.getByTitle('run', { exact: true })).toBeVisible();
});

test('a page on another port can neither read nor change anything, even with the token', async ({ app, page }) => {
  const other = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<p>Another site'));
  await once(other.listen(0, '127.0.0.1'), 'listening');
  const stranger = await page.context().newPage();
  await stranger.goto(`http://127.0.0.1:${(other.address() as AddressInfo).port}/`);
  const reached = await stranger.evaluate(
    async ({ address, path }) => {
      const { origin, search } = new URL(address);
      const post = (name: string, mode: RequestMode) =>
        fetch(`${origin}/api/${name}${search}`, { method: 'POST', mode, body: JSON.stringify({ path }) }).then(
          ({ ok }) => ok,
          () => false,
        );
      const events = new EventSource(`${origin}/api/events${search}`);
      const heard = new Promise((done) =>
        Object.assign(events, { onmessage: () => done(true), onerror: () => done(false) }),
      );
      return [await post('createProject', 'no-cors'), await post('state', 'cors'), await heard];
    },
    { address: page.url(), path: join(app.home, 'planted.footfall') },
  );
  other.close();
  expect([reached, existsSync(join(app.home, 'planted.footfall'))]).toEqual([[false, false, false], false]);
});
