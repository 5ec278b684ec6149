import { join } from 'node:path';
import { models } from '../../src/core/simulation/models.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { streetFile } from '../support/street-file.ts';
import { expect, test } from './app.ts';

test('fits a model, and compares all the models with one click', async ({ app }) => {
  const { page, inspector } = app;
  const path = join(app.home, 'work.footfall');
  footfallJson('import', path, streetFile(1, 40).path, '--as', 'street');
  footfallJson('build', path, 'street', '--as', 'examples');
  footfallJson('scenario', path, '--as', 'street replay', '--replay', 'street');
  const fit = footfallJson('fit', path, 'street');
  expect(footfall('fit', path, 'street', '--model', 'knn').stderr).toMatch(
    /no settings that can be fitted; choose lta/,
  );
  await app.command('Open a project');
  await app.choose(path);
  await app.show('street replay');

  await page.getByText(/^Settings: seed/).click();
  await inspector.getByLabel('Model').selectOption({ label: models.lta.label });
  await app.button('Fit the settings').click();
  await expect(inspector.getByText(`${(100 * fit.errorAfter).toFixed(1)} cm`).last()).toBeVisible({ timeout: 60_000 });
  await expect(inspector.getByLabel('Space ahead')).toHaveValue(String(fit.settings.spaceAhead));
  await app.inspect('models-fit');

  await app.button('Compare the models').click();
  const table = page.getByRole('table', { name: 'Figures' });
  await expect(table).toBeVisible({ timeout: 120_000 });
  for (const model of Object.keys(models)) await expect(table).toContainText(`${model} on street`);
  await app.inspect('models-compared');
  expect(footfallJson('info', path, 'lta on street').settings).toEqual(fit.settings);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.tree.getByText(/ on street$/)).toHaveCount(0);
});
