import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { footfall } from '../support/footfall.ts';
import { expect, test } from './app.ts';

test('a table of our own is mapped once, and its names stay text', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const [first, second] = ['Анна', '=1+1'].map((name, n) => {
    const rows = [0, 1, 2, 3].map((step) => `${500 * step};${name};${markup};${65 * step},5;${20 * step ** 2}`);
    const path = join(app.home, `day ${n + 1}.csv`);
    writeFileSync(path, iconv.encode(['Время;Кто;<b>Note</b>;Восток;Север', ...rows].join('\r\n'), 'windows-1251'));
    return path;
  });
  await app.button(/Import tracks/).click();
  await app.choose(first);
  await expect(app.dialog).toContainText('Say which columns hold the id, the time or frame, x and y.');
  await app.dialog.getByLabel('Encoding').selectOption('windows-1251');
  for (const [column, role] of Object.entries({ Время: 'Time', Кто: 'Id', Восток: 'x', Север: 'y' }))
    await app.dialog.getByLabel(`What ${column} holds`).selectOption(role);
  await app.dialog.getByLabel('Times in').selectOption('ms');
  await expect(app.button('Import')).toBeDisabled();
  await app.dialog.getByLabel('Positions in').selectOption('cm');
  await expect(app.dialog).toContainText(/Median speed\s*1\.\d\d m\/s/);
  await expect(app.dialog.getByRole('cell', { name: markup })).toHaveCount(4);
  await app.inspect('column mapper');
  await app.button('Import').click();
  await expect(app.tree.getByTitle('day 1', { exact: true })).toBeVisible();

  await app.command('Import tracks');
  await app.choose(second);
  await app.dialog.getByLabel('Encoding').selectOption('windows-1251');
  await expect(app.dialog).toContainText('Filled in as for the last file with these columns.');
  await app.dialog.getByLabel('Name', { exact: true }).fill(markup);
  await app.button('Import').click();
  await expect(app.tree.getByTitle(markup, { exact: true })).toBeVisible();
  await expect(page.locator('img[src=x]')).toHaveCount(0);
  const rowOf = (name: string) => footfall('export', app.projectPath('day 1'), name, '-').stdout.split('\n')[2];
  expect([rowOf('day 1'), rowOf(markup)]).toEqual(['Анна,0.5,0.655,0.2', "'=1+1,0.5,0.655,0.2"]);
});
