import { join } from 'node:path';
import { footfall } from '../support/footfall.ts';
import { makeTaggedProject } from '../support/tagged-project.ts';
import { expect, test } from './app.ts';

test('train, review suggestions by keyboard, and compare the mix of behaviours', async ({ app, page }) => {
  const path = join(app.home, 'study.footfall');
  makeTaggedProject(path);
  await app.button(/Open a project/).click();
  await app.choose(path);
  await app.show('fresh');
  await page.keyboard.press('Alt+2');
  await app.show('fresh');
  await app.command('Train the classifier');

  const queue = page.getByRole('list', { name: /least certain first/ }).getByRole('button');
  await expect(queue.first()).toBeVisible({ timeout: 60_000 });
  const lines = (await queue.allInnerTexts()).map((text) => /^(.+), Person (\d+)\s+(\d+)%$/.exec(text.trim())!);
  const confidences = lines.map((line) => Number(line[3]));
  expect(confidences).toEqual(confidences.toSorted((a, b) => a - b));

  const verdict = page.getByRole('group', { name: 'Under review' });
  for (const [index, key] of ['r', 'y', 'x', '4'].entries()) {
    await page.keyboard.press(key);
    await expect(verdict).toContainText(`Person ${lines[index][2]}: ${lines[index][1]}?`);
  }
  await app.inspect('classify-review');
  await app.button('Train again').click();
  await expect(app.button('Train again')).toBeEnabled({ timeout: 60_000 });
  await expect(queue).toHaveCount(lines.length - 3);
  const tags = footfall('tags', path, 'fresh').stdout.trimEnd().split('\n').slice(1);
  const who = tags.map((row) => row.replace(/,.*,/, ' '));
  expect(who.sort()).toEqual([`${lines[0][2]} ${lines[0][1]}`, `${lines[2][2]} Wait`].sort());

  await app.button(/^Accept \d+ confident/).click();
  await expect(app.button('Accept 0 confident')).toBeDisabled();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(queue).toHaveCount(lines.length - 3);

  await page.keyboard.press('Alt+5');
  await app.show('fresh');
  await app.button('Behaviour').click();
  await app.inspector.getByLabel('Reference').selectOption('taught');
  await expect(page.getByRole('row', { name: /^Difference/ })).toContainText(/\d\.\d/, { timeout: 60_000 });
  await app.button('Confusion and features…').click();
  await expect(app.dialog.getByRole('img', { name: /Confusion matrix/ })).toBeVisible();
  await app.inspect('classify-report');
});
