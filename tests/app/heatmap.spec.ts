import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { footfall, footfallJson } from '../support/footfall.ts';
import { strollers, tracksCsv } from '../support/outlier-scenes.ts';
import { plantFaults } from '../support/planted-faults.ts';
import { expect, test } from './app.ts';

test('a planted fault is found from the list, explained, marked, and seen to be fixed', async ({ app, page }) => {
  const project = join(app.home, 'faults.footfall');
  const fixed = strollers(60, 2);
  const { recording, planted } = plantFaults(fixed, ['stop'], 1);
  const [fault] = planted;
  for (const [name, crowd] of Object.entries({ real: strollers(60, 1), fixed, faulty: recording })) {
    writeFileSync(join(app.home, 'tracks.csv'), tracksCsv(crowd));
    footfall('import', project, join(app.home, 'tracks.csv'), '--as', name);
  }
  footfall('scenario', project, '--replay', 'faulty', '--as', 'built on it');
  await app.command('Open a project');
  await app.choose(project);
  await app.button('Debug').click();
  await app.show('faulty');
  const { inspector } = app;
  await inspector.getByLabel('Reference').selectOption({ label: 'real' });
  await expect(inspector).toContainText("stranger than 99% of the reference's");

  const findings = inspector.getByRole('list', { name: 'Findings' }).getByRole('listitem');
  const selected = inspector.getByRole('region', { name: 'Selected segment' });
  await findings.first().click();
  await expect(selected).toContainText(`Person ${fault.id},`);
  await expect(selected).toContainText(
    /(Stops or hesitates, losing|Accelerates or brakes at) [\d.]+ m\/s.*99% of the reference stays under [\d.]+ m\/s/,
  );
  await expect(page.getByRole('img', { name: /^Person \d+, .* of real$/ })).toBeVisible();

  // The clock goes round the segment.
  await page.getByLabel('Playback speed').selectOption('4');
  const times: number[] = [];
  await expect
    .poll(async () => times.push(await app.time()) > 1 && times.at(-1)! < times.at(-2)!, { intervals: [100] })
    .toBe(true);
  expect(times.filter((time) => time < fault.start - 4 || time > fault.end + 4)).toEqual([]);
  await app.button('Play or pause').click();

  await app.button('Bug').click();
  await inspector.getByLabel('Note').fill('<b>Stops</b> dead');
  await page.keyboard.press('Enter');
  const marks = inspector.getByRole('region', { name: 'Marks' });
  await expect(marks).toContainText('<b>Stops</b> dead');
  expect(footfallJson('outliers', project, 'faulty').marks).toMatchObject([
    { id: fault.id, verdict: 'bug', note: '<b>Stops</b> dead' },
  ]);
  expect(footfallJson('info', project, 'built on it').outOfDate).toBeNull();
  await app.inspect('finding');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(inspector.getByLabel('Note')).toHaveValue('');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(marks).toBeHidden();

  // The plot follows the selection, and a dot in it selects.
  await page.keyboard.press('n');
  await expect(selected).not.toContainText(`Person ${fault.id},`);
  await page
    .getByRole('group', { name: /dyads and fronts/ })
    .getByRole('button')
    .last()
    .click();
  await expect(selected).toContainText(`Person ${fault.id},`);
  await app.button('Play or pause').click();

  const listed = await findings.count();
  await page.getByLabel('Threshold', { exact: true }).fill('1');
  await expect.poll(() => findings.count()).toBeGreaterThan(listed);
  await page.getByLabel('Threshold', { exact: true }).fill('6');
  await page.getByLabel('Window start').fill(String(Math.ceil(fault.end + 12)));
  await expect(findings.first()).not.toContainText(`Person ${fault.id} `);
  await app.button('Clear the time window').click();

  await page.getByLabel('Other run').selectOption('fixed');
  await expect(page.getByRole('application', { name: 'Second stage' })).toBeVisible();
  await expect(inspector).toContainText(/fixed has [\d.]+%/);
  await app.button('Difference').click();
  await expect(page.getByRole('application', { name: 'Second stage' })).toBeHidden();
  await page.getByLabel('Other run').selectOption('No other run');

  await app.button('Choose measures…').click();
  await app.button('Use these').click();
  await app.button('Add Hesitation').click();
  await app.inspect('measures');
  await app.button('Score with these').click();
  await inspector.getByLabel('Method').selectOption('pda');
  await expect(page.getByRole('region', { name: 'Pareto depth' })).toContainText('Fronts');
  await expect(findings.first()).toContainText(`Person ${fault.id} `);

  // What the fixed run lacks of the faulty one is the stop.
  await app.show('fixed');
  await inspector.getByLabel('Reference').selectOption({ label: 'faulty' });
  await inspector.getByLabel('Show', { exact: true }).selectOption({ label: 'What it lacks' });
  await expect(
    inspector.getByRole('region', { name: 'What the run lacks' }).getByRole('listitem').first(),
  ).toContainText(`Person ${fault.id} `);
});
