import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas } from '@napi-rs/canvas';
import { footfallJson } from '../support/footfall.ts';
import { expect, test } from './app.ts';
import { exported, newProject, preview, problems, tool, type, undo } from './scenario-editor.ts';

test('a forecourt with two flows is drawn, run, undone and reopened', async ({ app, page }) => {
  const project = await newProject(app);

  await app.button('Draw a scenario').click();
  await app.button('Use synthetic examples').click();
  await expect(app.button('Simulate')).toBeDisabled({ timeout: 60_000 });
  await type(app, 'Duration', 45);

  await app.button('Draw the floor').click();
  await app.clickAt(4, 4);
  await page.keyboard.type('32,16');
  await page.keyboard.press('Enter');
  await tool(app, 'Obstacle');
  await page.keyboard.press('2');
  await app.dragBetween([14, 12], [15.5, 12]);
  await tool(app, 'Exit');
  await app.dragBetween([33, 14], [36, 19]);
  await type(app, 'Name', 'Trains');
  await app.dragBetween([4, 5], [7, 9]);
  await type(app, 'Name', 'Street');
  await tool(app, 'Waiting area');
  await app.dragBetween([16, 16], [21, 19]);
  await type(app, 'Name', 'Kiosk');
  await tool(app, 'Source');
  await app.dragBetween([4, 13], [8, 19]);
  await app.dragBetween([32, 5], [36, 10]);
  await app.inspector.getByLabel('Population', { exact: true }).selectOption('A new one');
  await tool(app, 'Route');
  await app.dragBetween([34, 7], [5, 7]);
  await app.dragBetween([6, 16], [18, 17]);
  await app.dragBetween([6, 16], [34, 16]);
  await type(app, 'Weight', 3);
  await app.dragBetween([18, 17], [34, 16]);

  // The crowd plays without being asked.
  await expect(preview(app)).toContainText(/\d+ of \d+ arrive/);
  await expect.poll(() => app.time()).toBeGreaterThan(0.3);
  await expect(problems(app)).toContainText('no problems');

  // A wall across the forecourt cuts both flows off, until it has a door.
  await tool(app, 'Wall');
  await app.dragBetween([26, 4], [26, 20]);
  await expect(problems(app)).toContainText('There is no way from "Source 1" to "Trains"');
  await app.inspect('problems');
  await tool(app, 'Cut');
  await app.dragBetween([25, 9], [27, 15]);
  await expect(problems(app)).toContainText('no problems');
  await tool(app, 'Select');
  await app.clickAt(6, 14);
  await expect(preview(app)).toContainText(/\d+ of \d+ arrive/);
  await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 560, y: 8 } });
  await app.inspect('forecourt');
  await expect(page.getByRole('alert')).toHaveCount(0);

  const drawn = await exported(app);
  expect(drawn.floor[0].points).toContainEqual({ x: 36, y: 20 });
  expect(drawn.obstacles).toMatchObject([
    { shape: 'circle', centre: { x: 14, y: 12 }, radius: 1.5 },
    { points: [{ y: 4 }, { x: 26, y: 9 }] },
    { points: [{ x: 26, y: 15 }, { y: 20 }] },
  ]);
  expect(drawn.routes.map(({ weight }) => weight)).toEqual([1, 1, 3, 1]);

  await app.button('Simulate').click();
  await expect(app.inspector.getByRole('heading', { name: 'Scenario run' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText(/People\s*Population 2/);
  const run = footfallJson('info', project, 'Scenario run');
  expect(run).toMatchObject({ seed: 1, stuck: [] });
  expect(run.arrived).toBeGreaterThan(5);
  await page.getByRole('slider', { name: 'Timeline' }).click({ position: { x: 560, y: 8 } });
  await app.inspect('forecourt run');

  await app.button('Edit the scenario').click();
  await app.dragBetween([14, 12], [18, 8]);
  await expect(app.inspector.getByLabel('Centre x')).toHaveValue('18');
  await expect(app.tree.getByRole('img', { name: 'Out of date' })).toBeVisible();
  await undo(app, 'move "Obstacle 1"');
  await expect(app.inspector.getByLabel('Centre x')).toHaveValue('14');
  await expect(app.tree.getByRole('img', { name: 'Out of date' })).toBeHidden();

  await app.command('Close the project');
  await app.button(/^plans/).click();
  await app.show('Scenario');
  await expect(app.stage).toBeVisible();
  expect(await exported(app)).toEqual(drawn);
  await undo(app, 'add run');
  await undo(app, 'cut');
  await expect(problems(app)).toContainText('There is no way');
});

test('each gesture is one step of undo, and Escape rolls it back', async ({ app, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await newProject(app);
  await app.button('Draw a scenario').click();
  await tool(app, 'Floor');
  await page.keyboard.press('3');
  for (const [x, y] of [
    [2, 2],
    [30, 2],
    [30, 20],
    [9, 9],
  ])
    await app.clickAt(x, y);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('28,180');
  await page.keyboard.press('Enter');
  await app.clickAt(2, 2);
  await tool(app, 'Cut');
  await app.dragBetween([20, 8], [24, 12]);
  await tool(app, 'Wall');
  await app.clickAt(5, 5);
  await app.clickAt(8, 5);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');

  // A corner is moved, one is added in the middle of a side, and one is deleted.
  await app.dragBetween([30, 20], [34, 22]);
  await app.dragBetween([16, 2], [16, 0]);
  await app.clickAt(2, 20);
  await type(app, 'Corner y', 22);
  await app.clickAt(30, 2);
  await page.keyboard.press('Delete');
  const shaped = await exported(app);
  expect(shaped.obstacles).toBeUndefined();
  expect(shaped.floor[0].points.map(({ x, y }) => `${x} ${y}`).sort()).toEqual(['16 0', '2 2', '2 22', '34 22']);
  expect(shaped.floor[0].holes).toHaveLength(1);

  const [from, to] = [await app.screenPoint(8, 12), await app.screenPoint(12, 15)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await expect(app.inspector.getByLabel('Middle x')).toHaveValue('22');
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(app.inspector.getByLabel('Middle x')).toHaveValue('18');
  await undo(app, 'delete a corner');

  await tool(app, 'Agent');
  await app.dragBetween([5, 5], [12, 5]);
  await app.dragBetween([5, 6], [12, 6]);
  await tool(app, 'Brush');
  await app.dragBetween([5, 18], [12, 16]);
  await tool(app, 'Path');
  for (const [x, y] of [
    [17, 5],
    [27, 5],
    [27, 15],
    [17, 15],
    [17, 5],
  ])
    await app.clickAt(x, y);
  await tool(app, 'Route');
  await app.dragBetween([8, 17], [17, 12]);
  await tool(app, 'Select');
  await app.dragBetween([3.5, 3.5], [14, 8]);
  await app.button('Make companions').click();
  await page.keyboard.press('ControlOrMeta+c');
  const pasteAt = await app.screenPoint(8.5, 10.5);
  await page.mouse.move(pasteAt.x, pasteAt.y);
  await page.keyboard.press('ControlOrMeta+v');

  const peopled = await exported(app);
  expect(peopled.agents.map(({ position, party }) => [position.y, party])).toEqual([
    [5, 'Party 1'],
    [6, 'Party 1'],
    [10, 'Party 2'],
    [11, 'Party 2'],
  ]);
  expect(peopled.fills).toMatchObject([{ area: { shape: 'stroke' }, count: 18 }]);
  expect(peopled.paths).toMatchObject([{ loop: true }]);
  expect(peopled.routes).toMatchObject([{ from: 'fill-1', to: 'path-1' }]);

  await page.keyboard.press('Escape');
  await app.button('Add an event').click();
  await type(app, 'Name', 'Tram');
  await type(app, 'From', 50);
  await tool(app, 'Source');
  await app.dragBetween([18, 17], [22, 19]);
  await app.inspector.getByText('Schedule').click();
  await app.button('Add a line').click();
  await app.inspector.getByLabel('Tram').selectOption('during');
  await app.button('Mark spots').click();
  await app.clickAt(19, 18);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+ArrowRight');
  await app.inspect('schedule');
  await expect(page.getByRole('alert')).toHaveCount(0);
  const timed = await exported(app);
  expect(timed.events).toMatchObject([{ name: 'Tram', times: [{ from: 50, until: 50 }] }]);
  expect(timed.sources).toMatchObject([{ schedule: [{ during: ['event-1'] }], area: { centre: { x: 21 } } }]);
  expect(timed.sources[0].density?.points[0].x).toBeCloseTo(20, 0);
});

test('floor plans, backdrops and scenario files come in with their units', async ({ app, page }) => {
  const file = (name: string, content: string | Buffer) => {
    writeFileSync(join(app.home, name), content);
    return join(app.home, name);
  };
  await newProject(app);
  await app.button(/Open a scenario file/).click();
  await app.choose(file('bad.json', '{ "flor": [] }'));
  await expect(page.getByText(/there is no field "flor"/)).toBeVisible();
  await app.button(/Open a scenario file/).click();
  await app.choose(
    file(
      'hall.wkt',
      'POLYGON ((0 0, 20000 0, 20000 10000, 0 10000, 0 0), (4000 4000, 6000 4000, 6000 6000, 4000 6000, 4000 4000))',
    ),
  );
  await expect(app.dialog).toContainText('seems to be in millimetres');
  await app.dialog.getByLabel('Unit').selectOption('mm');
  await expect(app.dialog).toContainText('20 × 10 m');
  await app.inspect('floor plan');
  await app.button('Import').click();

  const canvas = createCanvas(400, 200);
  canvas.getContext('2d').fillRect(0, 0, 200, 100);
  await app.button('A picture…').click();
  await app.choose(file('notes.png', 'not a picture'));
  await expect(page.getByText(/notes.png is not a PNG/)).toBeVisible();
  await app.button('A picture…').click();
  await app.choose(file('plan.png', canvas.toBuffer('image/png')));
  await expect(app.inspector.getByLabel('Picture width')).toHaveValue('20');
  await app.clickAt(0, 10);
  await app.clickAt(10, 10);
  await app.dialog.getByLabel('Real distance').fill('15');
  await app.dialog.getByRole('button', { name: 'Scale' }).click();
  await expect(app.inspector.getByLabel('Picture width')).toHaveValue(/^(29\.9|30)/);

  await undo(app, 'scale the backdrop');
  await expect(app.inspector.getByLabel('Picture width')).toHaveValue('20');

  await app.command('Import a floor plan');
  const line = '0 SECTION 2 ENTITIES 0 LINE 8 walls 10 1000 20 0 11 1000 21 800 0 ENDSEC 0 EOF';
  await app.choose(file('wall.dxf', line.replaceAll(' ', '\n')));
  await expect(app.button('Import')).toBeDisabled();
  await app.dialog.getByLabel('Unit').selectOption('cm');
  await app.dialog.getByLabel('Keep the present').check();
  await app.button('Import').click();

  const hall = await exported(app);
  expect(hall.obstacles).toMatchObject([
    { shape: 'polygon' },
    {
      points: [
        { x: 10, y: 0 },
        { x: 10, y: 8 },
      ],
    },
  ]);
  await app.command('Open a scenario file');
  await app.choose(file('again.json', JSON.stringify(hall)));
  await expect(app.inspector.getByRole('heading', { name: 'again' })).toBeVisible();
  await expect(app.inspector.getByLabel('Picture width')).toBeVisible();
  expect(await exported(app)).toEqual(hall);
});

test('a preset is mixed with real people', async ({ app }) => {
  await newProject(app);
  await app.button('Start from a preset…').click();
  await app.dialog.getByRole('button', { name: 'Street', exact: true }).click();
  await app.dialog.getByLabel('Agents').fill('12');
  await app.inspect('presets');
  await app.button('Create scenario').click();
  await app.button('Use synthetic examples').click();
  await expect(preview(app)).toContainText('12 of 12 arrive', { timeout: 60_000 });
  await type(app, 'Duration', 20);
  await app.inspector.getByLabel('Recording').selectOption('Synthetic street');
  await type(app, 'Share of them', 50);
  await app.inspector.getByLabel('Avoidance').selectOption('resample');
  await type(app, 'Crowds to try', 2);
  await expect(preview(app)).toContainText('median deviation 0.00 m');
  await app.inspector.getByLabel('Avoidance').selectOption('follow');
  await app.inspect('real people');
  await app.button('Simulate').click();
  await expect(app.inspector).toContainText(/Median deviation\s*0\.\d\d m/);
});
