import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';
import { streetFile } from '../support/street-file.ts';
import { type App, expect, test } from './app.ts';

const AWKWARD = '<img src=x onerror=alert(1)> & "co"';

const template = join(scratchFolder(), 'template.footfall');

test.beforeAll(() => {
  footfallJson('import', template, streetFile(1, 60).path, '--as', AWKWARD);
  footfallJson('import', template, streetFile(2, 30).path, '--as', 'street');
  footfallJson('build', template, AWKWARD, '--as', 'examples');
  footfallJson('scenario', template, '--as', 'street replay', '--replay', 'street');
  footfallJson('simulate', template, 'street replay', '--as', 'street run');
});

async function openProject(app: App) {
  const path = join(app.home, 'work.footfall');
  copyFileSync(template, path);
  await app.command('Open a project');
  await app.choose(path);
  await app.button('Debug').click();
  await app.show('street run');
  return path;
}

function row(app: App, table: string, heading: RegExp) {
  const { page } = app;
  const rows = page.getByRole('table', { name: table }).getByRole('row');
  return rows.filter({ has: page.getByRole('rowheader', { name: heading }) }).getByRole('cell');
}

async function save(app: App, command: string, name: string) {
  await app.command(command);
  await app.choose(join(app.home, name));
  await expect(app.page.getByText(`Saved ${name}.`)).toBeVisible();
  return readFileSync(join(app.home, name));
}

test('compares runs, counts the flow through a drawn line, and saves a report', async ({ app }) => {
  const { page, inspector } = app;
  const path = await openProject(app);
  await app.button('Compare').click();
  await inspector.getByLabel(AWKWARD).check();
  const { runs } = footfallJson('compare', path, 'street run', AWKWARD, '--reference', 'street');
  await expect(row(app, 'Figures', /^Detection/)).toHaveText([
    '',
    runs[0].detection.toFixed(2),
    runs[1].detection.toFixed(2),
  ]);
  await expect(row(app, 'Figures', /^Arrived/).last()).toHaveText('n/a');
  await expect(page.getByText(/has other people than the reference/)).toBeVisible();
  await expect(page.getByRole('img', { name: 'Speed', exact: true })).toContainText(AWKWARD);
  await app.inspect('compare');

  expect((await save(app, 'Save "Speed" as PNG', 'speed.png')).toString('latin1', 1, 4)).toBe('PNG');
  expect(String(await save(app, 'Save "Figures" as CSV', 'figures.csv'))).toMatch(
    /^Figure,street \(reference\),street run,/,
  );
  await app.button('Maps').click();
  await expect(page.getByRole('img', { name: /^Density: / })).toHaveCount(3);

  await app.button('Flow').click();
  await expect(page.getByRole('heading', { name: 'Draw a line' })).toBeVisible();
  await app.dragBetween([10, -1], [10, 9]);
  await expect(inspector.getByLabel('End y')).toHaveValue(/^(8\.9|9)/);
  // The command line finds the line in the project.
  const compared = () => footfallJson('compare', path, 'street run', '--reference', 'street');
  const shown = await row(app, 'Flow', /^Flow/).first().textContent();
  await expect.poll(() => compared().reference.flow?.toFixed(2)).toBe(shown);
  await app.inspect('compare flow');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.getByRole('heading', { name: 'Draw a line' })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(page.getByRole('img', { name: 'Crossings' })).toBeVisible();

  // Moved to a folder of its own, the report asks for nothing else, and a name is only text in it.
  const report = join(app.home, 'moved.html');
  writeFileSync(report, await save(app, 'Save the report', 'report.html'));
  const requests: string[] = [];
  await page.goto('about:blank');
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(report).href);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`street run, ${AWKWARD} against street`);
  await expect(page.getByRole('img', { name: 'Crossings' })).toBeVisible();
  await expect(page.locator('img, script')).toHaveCount(0);
  expect(requests).toHaveLength(1);
});

test('runs a batch, cancels another, and makes a run of one cell', async ({ app }) => {
  const { page, inspector, tree } = app;
  const path = await openProject(app);
  await app.button('Batches').click();
  await inspector.getByLabel('Seeds').fill('5-1');
  await expect(inspector.getByText(/The seeds cannot be "5-1"/)).toBeVisible();
  await inspector.getByLabel('Seeds').fill('1-5000');
  await app.button('Start 5,000 runs').click();
  await app.button('Cancel: Running street batch').click();
  await expect(app.button('Start 5,000 runs')).toBeEnabled();
  await expect(tree.getByTitle('street batch')).toHaveCount(0);

  await inspector.getByLabel('Seeds').fill('1-2');
  await inspector.getByLabel('Vary a parameter').selectOption({ label: 'Personal space' });
  await inspector.getByLabel('Values of Personal space').fill('0.4, 0.8');
  await app.button('Start 4 runs').click();
  await expect(tree.getByTitle('street batch')).toHaveAttribute('aria-current', 'true', { timeout: 60_000 });
  const { cells, results } = footfallJson('batch-table', path, 'street batch');
  const { mean, deviation } = cells[1].figures.distance;
  await expect(row(app, 'Mean and spread', /0\.8/).nth(1)).toHaveText(`${mean.toFixed(3)} ± ${deviation.toFixed(3)}`);
  await page.getByRole('radio', { name: 'Personal space 0.8 m' }).check();
  await app.inspect('batch');

  await page.getByRole('table', { name: 'Runs' }).getByRole('button', { name: '2' }).click();
  await expect(inspector.getByRole('heading', { name: 'street batch run 4' })).toBeVisible();
  const [kept] = footfallJson('compare', path, 'street batch run 4', '--reference', 'street').runs;
  expect(kept.distance).toBe(results[3].figures.distance);
  await app.show('street batch');
  await expect(page.getByRole('table', { name: 'Mean and spread' })).toBeVisible();
});
