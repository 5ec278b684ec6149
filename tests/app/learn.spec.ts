import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { footfall, footfallJson } from '../support/footfall.ts';
import { strollers, tracksCsv } from '../support/outlier-scenes.ts';
import { expect, test } from './app.ts';

/** Six people walk to a platform, wait there for a tram that stops from 50 to 60 s, and get in. */
const TRAM_STOP = [0, 1, 2, 3, 4, 5].flatMap((id) =>
  [
    [5 * id, 0, 0],
    [5 * id + 8, 10, id / 5],
    [52, 10, id / 5],
    [56 + id, 10, 6],
  ].map((row) => [id, ...row].join()),
);

test('a scenario is learned with an event that is marked on the preview', async ({ app }) => {
  const { page, dialog } = app;
  const [project, tracks] = [join(app.home, 'stop.footfall'), join(app.home, 'stop.csv')];
  writeFileSync(tracks, ['id,t,x,y', ...TRAM_STOP].join('\n'));
  footfallJson('import', project, tracks, '--as', 'stop');
  await page.keyboard.press('ControlOrMeta+o');
  await app.choose(project);
  await expect(app.tree).toBeVisible();
  await app.command('Learn from a recording');
  await expect(dialog.getByText(/routes learned from 6 people/)).toBeVisible();

  await app.button('Add an event').click();
  await dialog.getByLabel('Name of the event').fill('tram');
  const times = dialog.getByLabel('Times of the event');
  await times.fill('90-95');
  await times.blur();
  await expect(dialog.getByRole('alert')).toContainText('outside the recording');
  await times.fill('');
  for (const [time, edge] of [
    ['50', 'Starts'],
    ['60', 'Ends'],
  ]) {
    await dialog.getByRole('slider').fill(time);
    await app.button(`${edge} at ${time}.0 s`).click();
  }
  await expect(times).toHaveValue('50-60');
  await expect(dialog.getByText('1 stop', { exact: true })).toBeVisible();
  await app.inspect('learn');
  await app.button('Create scenario').click();
  await expect(app.tree.getByTitle('stop flow', { exact: true })).toBeVisible();

  const written = (name: string) => JSON.parse(footfall('export-scenario', project, name, '-').stdout);
  const learned = written('stop flow');
  expect(learned.routes).toContainEqual(expect.objectContaining({ from: 'stop-1', during: [learned.events[0].id] }));
  footfallJson('scenario', project, '--as', 'again', '--learn', 'stop', '--event', 'tram=50-1:00');
  expect(written('again')).toEqual(learned);

  await test.step('a run that ends while the user is elsewhere leaves them there', async () => {
    writeFileSync(tracks, tracksCsv(strollers(20, 1)));
    footfall('import', project, tracks, '--as', 'examples');
    footfall('build', project, 'examples', '--as', 'graph');
    const hasLeft = Promise.withResolvers<boolean>();
    await page.route('**/simulate', (route) => hasLeft.promise.then(() => route.continue()));
    await app.button('Simulate').click();
    await app.show('examples');
    hasLeft.resolve(true);
    await expect(page.getByText('"stop flow run" is ready')).toBeVisible();
    await expect(app.inspector.getByRole('heading', { name: 'examples', exact: true })).toBeVisible();
  });

  await test.step('it is judged against the recording that was learned', async () => {
    await app.show('stop flow run');
    await app.button('Debug').click();
    await expect(app.inspector.getByLabel('Reference').locator(':checked')).toHaveText('stop');
  });
});
