import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { footfallJson } from '../support/footfall.ts';
import { streetFile } from '../support/street-file.ts';
import { expect, test } from './app.ts';

test('a project is created, shares its file with the command line, and undoes a rename and a delete', async ({
  app,
  page,
}) => {
  const path = join(app.home, 'study.footfall');
  const names = () => footfallJson('info', path).items.map(({ name }) => name);
  await app.button('New project…').click();
  await app.choose(path);
  await expect(page.getByRole('heading', { name: 'Open a video' })).toBeVisible();
  await app.inspect('empty project');

  const street = streetFile(1, 30);
  footfallJson('import', path, street.path, '--as', 'street');
  await app.show('street');
  await expect(app.inspector).toContainText(new RegExp(`People\\s*${street.people}`));

  const markup = '<img src=x onerror=alert(1)>';
  await page.keyboard.press('F2');
  await page.getByLabel('New name').fill(markup);
  await page.keyboard.press('Enter');
  await expect(app.inspector.getByRole('heading', { name: markup })).toBeVisible();
  await app.show(markup);
  await page.keyboard.press('Delete');
  await expect.poll(names).toEqual([]);
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(names).toEqual(['street']);

  await app.command('Export tracks');
  await app.button('Export…').click();
  await app.choose(join(app.home, 'out.csv'));
  await expect(page.getByText('Saved out.csv.')).toBeVisible();
  expect(readFileSync(join(app.home, 'out.csv'), 'utf8')).toBe(readFileSync(street.path, 'utf8'));
  await app.command('Save the stage as a picture');
  await app.choose(join(app.home, 'stage.png'));
  await expect(page.getByText('Saved stage.png.')).toBeVisible();
  expect(readFileSync(join(app.home, 'stage.png')).length).toBeGreaterThan(20_000);

  await app.button('Project menu').click();
  await app.inspect('project menu');
  await page.getByRole('menuitem', { name: 'Close the project' }).click();
  await page
    .getByRole('region', { name: 'Recent projects' })
    .getByRole('button', { name: /^study/ })
    .click();
  await expect(app.tree.getByTitle('street', { exact: true })).toBeVisible();
});

test('a bad file is refused with its line, and a dropped file opens the import dialog', async ({ app, page }) => {
  const path = join(app.home, 'cut.csv');
  writeFileSync(path, 'id,t,x,y\n1,0,0,0\n1,1,1');
  await app.button(/Import tracks/).click();
  await app.choose(path);
  await expect(app.dialog.getByRole('alert')).toContainText('cut.csv, line 3: expected 4 values but found 3');
  await expect(app.button('Import')).toBeDisabled();
  await app.button('Close').click();

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['id,t,x,y\na,0,0,0\na,2,260,0\n'], 'dropped.csv'));
    return transfer;
  });
  for (const type of ['dragover', 'drop']) await page.getByRole('main').dispatchEvent(type, { dataTransfer });
  await expect(app.dialog).toContainText('probably centimetres');
  await app.dialog.getByLabel('Positions in').selectOption('cm');
  await expect(app.dialog).toContainText('1.30 m/s');
  await app.button('Import').click();
  await expect(app.inspector).toContainText('1.30 m/s');
});

test('a long job shows its progress, leaves the window working, and can be cancelled', async ({ app, page }) => {
  const path = join(app.home, 'big.footfall');
  footfallJson('import', path, streetFile(1, 9000).path, '--as', 'big');
  await app.button('Open a project…').click();
  await app.choose(path);
  await app.button('Build graph').click();
  await expect(page.getByRole('progressbar', { name: 'Building big graph' })).toBeVisible();
  await page.keyboard.press('Shift+ArrowRight');
  expect(await app.time()).toBe(1);
  await app.button('Cancel: Building big graph').click();
  await expect(app.button('Build graph')).toBeEnabled();
  expect(footfallJson('info', path).items).toHaveLength(1);
});
