import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULER_HEIGHT } from '../../src/renderer/timeline/ruler.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { expect, test } from './app.ts';

/** For 20 s, 1 and 2 walk side by side, and 3 comes the other way. */
const TRACKS = 'id,t,x,y\n1,0,0,0\n1,20,20,0\n2,0,0,1\n2,20,20,1\n3,0,20,5\n3,20,0,5\n';

test('people are tagged by keyboard, tags are dragged, groups corrected, and all is kept', async ({ app, page }) => {
  const [project, tracks] = [join(app.home, 'tagged.footfall'), join(app.home, 'street.csv')];
  writeFileSync(tracks, TRACKS);
  footfallJson('import', project, tracks, '--as', 'street');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const open = async () => {
    await press('ControlOrMeta+o');
    await app.choose(project);
    await app.button('Tag').click();
    await expect(app.stage).toBeVisible();
  };
  const listed = app.inspector.getByRole('list', { name: 'Tags of the selection' }).getByRole('button');
  const second = 'Shift+ArrowRight';
  await open();

  await press('n', second, second, '4', second, second, second, '4', 'Shift+Digit1');
  await expect(listed).toHaveText([/Walk\s+00:00.0 – 00:20.0/, /Wait\s+00:02.0 – 00:05.0/]);

  // Wait overlaps Walk, so it lies in the second row of the first lane. Its end is dragged beyond the track's.
  const lanes = (await page.getByRole('slider', { name: 'Timeline' }).boundingBox())!;
  await page.mouse.move(lanes.x + 52 + ((lanes.width - 66) * 5) / 20 - 1, lanes.y + RULER_HEIGHT + 24);
  await page.mouse.down();
  await page.mouse.move(lanes.x + lanes.width - 2, lanes.y + 60, { steps: 3 });
  await page.mouse.up();
  await expect(listed.last()).toHaveText(/00:02.0 – 00:20.0/);
  await press('ControlOrMeta+z');
  await expect(listed.last()).toHaveText(/00:02.0 – 00:05.0/);

  await press('Home', 'Shift+G', 'Space', '6');
  await expect.poll(() => app.time()).toBeGreaterThan(0.3);
  await press('6', 'Space', 'Home');
  await expect(listed.filter({ hasText: 'Group' })).toHaveText([/1: Group/, /2: Group/]);

  await app.button('Edit Wait…').click();
  await app.dialog.getByLabel('Name').fill('Queue');
  await app.dialog.getByLabel('Key').fill('1');
  await press('Enter');
  await expect(app.dialog.getByRole('alert')).toContainText('already tags "Walk"');
  await app.dialog.getByLabel('Key').fill('q');
  await press('Enter');
  await expect(listed.filter({ hasText: 'Queue' })).toHaveCount(1);
  await app.inspect('tag');

  await app.dragBetween([-0.7, -1], [21, 6]);
  await press('g');
  await app.button('Groups').click();
  await app.button('Detect again').click();
  await expect(page.getByRole('button', { name: 'Undo find groups' })).toBeVisible();
  await expect(app.inspector.getByRole('list', { name: 'Groups' })).toHaveText('1 · 2 · 3');

  // An interval that is still open ends when the workspace is left.
  await app.clickAt(20, 5);
  await press('q', second, 'Alt+Digit3');
  await expect(page.getByRole('button', { name: 'Undo tag person 3 as Queue' })).toBeVisible();
  const saved = footfall('tags', project, 'street').stdout;
  expect(saved).toMatch(/^id,start,end,behaviour\n(.*\n)*1,2,5,Queue\n(.*\n)*3,0,1,Queue\n$/);
  await app.command('Close the project');
  await expect(app.tree).toBeHidden();
  await open();
  await press('ControlOrMeta+a');
  await expect(listed).toHaveCount(5);
  expect(footfall('tags', project, 'street').stdout).toBe(saved);

  // So does one that is open when the project is closed.
  await press('Escape', 'Home');
  await app.clickAt(20, 5);
  await press('2', second, second);
  await app.command('Close the project');
  await expect(app.tree).toBeHidden();
  expect(footfall('tags', project, 'street').stdout).toContain('3,0,2,Wander\n');
});
