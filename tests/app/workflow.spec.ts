import { readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { type App, expect, test } from './app.ts';

/** From a recording that is in the project to the heatmap of another one's replay. */
async function buildSimulateAndDebug(app: App, project: string, examples: string, scene: string) {
  const { page, inspector } = app;
  await app.button('Graph').click();
  await app.show(examples);
  await app.button('Build graph').click();
  await expect(inspector.getByRole('heading', { name: `${examples} graph` })).toBeVisible();
  await expect(inspector.getByRole('img', { name: /Edges leaving a node/ })).toBeVisible();
  await page.keyboard.press('Shift+ArrowRight');
  await app.inspect(`${scene} graph`);

  await app.button('Simulate with this graph').click();
  await app.command('Replay a recording');
  await app.dialog.getByLabel('Recording').selectOption({ label: scene });
  await app.button('Create scenario').click();
  await expect(inspector.getByRole('heading', { name: `${scene} replay` })).toBeVisible();
  await expect(app.stage).toBeVisible();
  await app.inspect(`${scene} scenario`);
  await app.button('Simulate').click();
  await expect(inspector.getByRole('heading', { name: `${scene} run` })).toBeVisible();
  const run = footfallJson('info', project, `${scene} run`);
  expect(run.inputs).toContainEqual({ role: 'graph', name: `${examples} graph` });
  expect(run.arrived / run.agents).toBeGreaterThanOrEqual(0.99);

  // It plays by itself, and the picture changes with the clock.
  await page.getByLabel('Playback speed').selectOption('4');
  await expect.poll(() => app.time()).toBeGreaterThan(run.start + 6);
  await app.button('Play or pause').click();
  const paused = await app.time();
  const before = await app.stage.screenshot();
  await page.keyboard.press('Shift+ArrowRight');
  expect(await app.time()).toBeCloseTo(paused + 1);
  expect((await app.stage.screenshot()).equals(before)).toBe(false);
  await app.inspect(`${scene} run`);
  const withGhosts = await app.stage.screenshot();
  await page.keyboard.press('g');
  expect((await app.stage.screenshot()).equals(withGhosts)).toBe(false);
  await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 500, y: 8 } });
  expect((await app.time()) / run.end).toBeCloseTo(0.5, 1);

  await app.button('See where it looks wrong').click();
  await expect(inspector.getByLabel('Reference').locator(':checked')).toHaveText(scene);
  await expect(inspector.getByText(/segments are stranger than/)).toBeVisible();
  // A click on the strangest path takes the clock to the moment at which that person was there.
  const [worst] = footfallJson('outliers', project, `${scene} run`, '--reference', scene).worst;
  const { tracks } = readTrajectories(footfall('export', project, `${scene} run`, '-').stdout).recording;
  const place = positionAt(
    tracks.find(({ id }) => id === worst.id)!,
    (worst.start + worst.end) / 2,
  )!;
  await app.clickAt(place.x, place.y);
  const picked = (await inspector.getByRole('region', { name: 'Selected segment' }).textContent())!.match(
    /Person (\w+)/,
  )![1];
  const there = positionAt(
    tracks.find(({ id }) => id === picked)!,
    await app.time(),
  )!;
  expect(Math.hypot(there.x - place.x, there.y - place.y)).toBeLessThan(0.3);
  await inspector.getByRole('listitem').first().click();
  await expect(inspector.getByRole('region', { name: 'Selected segment' })).toContainText(worst.why);
  await app.inspect(`${scene} heatmap`);
}

test('from the first screen to the heatmap, on the sample', async ({ app }) => {
  await app.inspect('first screen');
  await app.openSample();
  await app.show('Synthetic street A');
  await expect(app.inspector).toContainText('Synthetic: ');
  await buildSimulateAndDebug(app, app.projectPath('Sample (synthetic)'), 'Synthetic street A', 'Synthetic street B');
});

test('from the first screen to the heatmap, on zara02 and zara01', async ({ app, page }) => {
  test.skip(!hasDatasets, 'FOOTFALL_DATASETS is not set');
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.button(/Import tracks/).click();
  await app.choose(dataset('ucy/zara02/annotation.vsp'));
  await expect(app.dialog).toContainText('does not say how its positions become metres');
  await expect(app.button('Import')).toBeDisabled();
  await app.dialog.getByLabel('Positions in').selectOption('homography');
  await app.button('Use H.txt').click();
  await expect(app.dialog).toContainText(/People\s*204.*1\.0[01] m\/s/);
  await app.inspect('import');
  await app.button('Import').click();
  await expect(app.tree.getByTitle('zara02', { exact: true })).toBeVisible();

  await app.command('Import tracks');
  await app.choose(dataset('social-gan/crowds_zara01.txt'));
  await app.dialog.getByLabel('Name', { exact: true }).fill('zara01');
  await app.dialog.getByLabel('Frame rate', { exact: true }).fill('60');
  await expect(app.dialog).toContainText('the frame rate is too high');
  await app.dialog.getByLabel('Frame rate', { exact: true }).fill('25');
  await expect(app.dialog).toContainText(/People\s*148.*1\.15 m\/s/);
  await app.button('Import').click();
  await expect(app.tree.getByTitle('zara01', { exact: true })).toBeVisible();
  await buildSimulateAndDebug(app, app.projectPath('zara02'), 'zara02', 'zara01');
});

test('the catalogue imports a public recording with one click', async ({ app }) => {
  test.skip(!hasDatasets, 'FOOTFALL_DATASETS is not set');
  await app.button(/Public recordings/).click();
  await app.button('Import students03').click();
  await expect(app.button('Import students03')).toHaveText('Imported');
  await app.inspect('catalogue');
  await app.button('Done').click();
  await expect(app.inspector).toContainText(/People\s*434.*0\.72 m\/s.*Obstacles\s*40.*Lerner/);
  await app.clickAt(7, 7);
  await expect(app.inspector.getByRole('region', { name: /Person \d+/ })).toBeVisible();
  await app.inspect('students03');
});
