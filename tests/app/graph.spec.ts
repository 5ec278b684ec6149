import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distance } from '../../src/core/geometry/point.ts';
import { readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { positionAt } from '../../src/core/trajectories/recording.ts';
import { parseFile } from '../../src/main/files/read-text.ts';
import { footfallJson } from '../support/footfall.ts';
import { weavingStreet } from '../support/weaving-street.ts';
import { type App, expect, test } from './app.ts';

const street = weavingStreet(30);

/** Opens a project with the recording "street", after `more` has added to it. */
async function openStreet(app: App, more?: (project: string) => void) {
  const [project, file] = [join(app.home, 'study.footfall'), join(app.home, 'street.csv')];
  const rows = street.tracks.flatMap(({ id, t, x, y }) => [...t].map((time, i) => [id, time, x[i], y[i]].join()));
  writeFileSync(file, ['id,t,x,y', ...rows].join('\n'));
  footfallJson('import', project, file, '--as', 'street');
  more?.(project);
  await app.button('Open a project…').click();
  await app.choose(project);
  return project;
}

test('follow a simulated step back to its source', async ({ app, page }) => {
  const exported = join(app.home, 'run.csv');
  await openStreet(app, (project) => {
    footfallJson('build', project, 'street', '--as', 'graph');
    footfallJson('scenario', project, '--as', 'replay', '--replay', 'street');
    footfallJson('simulate', project, 'replay', '--as', 'run');
    footfallJson('export', project, 'run', exported);
  });
  const { tracks } = parseFile(exported, (text) => readTrajectories(text, {}).recording);
  await app.show('run');
  await app.button('See whose steps it took').click();
  await expect(app.inspector).toContainText(/% of [\d,]+ steps left what the graph covers/);
  const clicked = positionAt(tracks[6], 18)!;
  await app.clickAt(clicked.x, clicked.y);
  await expect(app.inspector.getByRole('heading', { name: `Agent ${tracks[6].id}` })).toBeVisible();
  const stepped = await app.time();

  // The edge that was taken is the cheapest, its terms add up, and it is the real person's on the card.
  const cheapest = page.getByRole('table', { name: 'Edges' }).getByRole('row').nth(1);
  const card = app.button(/^Go to Real person/);
  await expect(cheapest).toBeVisible();
  const [, person, minutes, seconds] = /person (\d+) at (\d+):([\d.]+) of street/.exec(
    (await card.getAttribute('title'))!,
  )!;
  await expect(cheapest).toContainText(new RegExp(`^\\s*${person}( ⇄)? at ${minutes}:${seconds}`));
  const terms = await page
    .getByRole('table', { name: 'Terms of the cost' })
    .locator('td:nth-child(2)')
    .allTextContents();
  expect(terms.slice(0, -1).reduce((sum, term) => sum + Number(term), 0)).toBeCloseTo(Number(terms.at(-1)), 2);
  await app.inspect('graph step');

  await card.click();
  await expect(app.inspector.getByRole('heading', { name: `Person ${person}`, exact: true })).toBeVisible();
  const time = 60 * Number(minutes) + Number(seconds);
  expect(await app.time()).toBeCloseTo(time, 1);
  // The model may stretch a step a little, but its length is that person's.
  const stride = (track: (typeof tracks)[0], from: number) =>
    distance(positionAt(track, from)!, positionAt(track, from + 0.4)!);
  expect(stride(tracks[6], stepped) / stride(street.tracks[Number(person)], time)).toBeCloseTo(1, 0);
  await expect(page.getByRole('group', { name: 'Rebuilt from its DCT' })).toBeVisible();
  await app.inspect('graph moment');

  await page.keyboard.press('b');
  await expect(card).toBeVisible();
  expect(await app.time()).toBe(stepped);
  await app.button('Show the node').click();
  await expect(page.getByRole('group', { name: 'Examples of the node' }).getByRole('button').first()).toBeVisible();
  await app.inspect('graph node');
});

test('find moments like one, tag them, and build a graph of that behaviour', async ({ app, page }) => {
  const project = await openStreet(app);
  await app.clickAt(street.tracks[8].x[7], street.tracks[8].y[7]);
  await expect(page.getByRole('group', { name: 'Similar moments', exact: true }).getByRole('button')).toHaveCount(6);
  await page.keyboard.press('2');
  await expect(page.getByRole('img', { name: /^Distance matrix of .*\b8\b/ })).toBeVisible();
  await page.keyboard.press('1');
  await app.button('Search all recordings').click();
  await page.getByLabel('Use result 1', { exact: true }).uncheck();
  await page.getByLabel('Tag as').selectOption('Wander');
  await app.button('Tag 28 moments').click();
  await page.getByLabel('Look for').selectOption({ label: 'Wander (28)' });
  await app.inspect('graph search');
  await app.button('Build from 28 moments').click();
  await expect(app.inspector.getByRole('heading', { name: 'Wander graph' })).toBeVisible();
  const byCommand = footfallJson('build', project, 'street', '--as', 'again', '--behaviour', 'wander');
  expect(footfallJson('info', project, 'Wander graph')).toMatchObject({
    keptBehaviours: ['Wander'],
    examples: byCommand.examples,
  });

  // The list stays open while it is being ticked.
  await app.show('street');
  await page.getByText('Behaviours: all moments').click();
  await page.getByRole('checkbox', { name: /^Wander/ }).click();
  await expect(page.getByText('Behaviours: Wander')).toBeVisible();
  await expect(page.getByRole('checkbox', { name: /^Wander/ })).toBeVisible();
});
