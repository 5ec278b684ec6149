import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { buildFolder, footfallJson } from '../support/footfall.ts';
import { oldProject } from '../support/old-project.ts';
import { scratchFolder } from '../support/scratch.ts';

/** Found without loading the package, which would start a download. */
function electronBinary() {
  const folder = join(import.meta.dirname, '../../node_modules/electron');
  const record = join(folder, 'path.txt');
  const path = existsSync(record) && join(folder, 'dist', readFileSync(record, 'utf8'));
  return path && existsSync(path) ? path : undefined;
}

const executablePath = electronBinary();
test.skip(!executablePath, 'Electron\'s binary is not installed; "npm start" or "npx install-electron" fetches it.');
test.skip(process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY, 'There is no display.');

test('the Electron window opens a project, shows its video, runs a job, obeys its menus and leaves one file', async () => {
  const [home, path] = [scratchFolder(), oldProject()];
  const desktop = await _electron.launch({
    executablePath,
    // Its own user data, or a Footfall that is running would take over as the single instance.
    args: [join(buildFolder, 'main/desktop.js'), `--user-data-dir=${join(home, 'electron')}`, path],
    env: { ...process.env, FOOTFALL_HOME: home },
  });
  const page = await desktop.firstWindow();
  await expect(page).toHaveTitle('format-1 – Footfall');
  expect(await page.evaluate(() => [location.protocol, 'require' in window])).toEqual(['app:', false]);
  expect(await page.evaluate(async () => (await fetch('/api/frames/2/0')).headers.get('Content-Type'))).toBe(
    'image/jpeg',
  );

  const choose = (menu: string, title: string) =>
    desktop.evaluate(
      ({ Menu }, labels) => {
        const { submenu } = Menu.getApplicationMenu()!.items.find(({ label }) => label === labels.menu)!;
        const item = submenu!.items.find(({ label, enabled }) => label === labels.title && enabled);
        item?.click();
        return Boolean(item);
      },
      { menu, title },
    );
  const tree = page.getByRole('navigation', { name: 'Project' });
  await expect.poll(() => choose('Edit', 'Undo')).toBe(true);
  await expect(tree.getByTitle('batch', { exact: true })).toBeHidden();
  await tree.getByTitle('street', { exact: true }).click();
  await expect.poll(() => choose('View', 'Go to Graph')).toBe(true);
  await page.getByRole('button', { name: 'Build graph', exact: true }).click();
  await expect(tree.getByTitle('street graph', { exact: true })).toBeVisible();

  await desktop.close();
  expect(readdirSync(dirname(path)).filter((name) => /-(wal|shm)$/.test(name))).toEqual([]);
  expect(footfallJson('info', path).items.at(-1).name).toBe('street graph');
});
