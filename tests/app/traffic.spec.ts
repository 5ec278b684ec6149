import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { footfall } from '../support/footfall.ts';
import { expect, test } from './app.ts';
import { newProject, preview, tool, type } from './scenario-editor.ts';

const validator = createRequire(import.meta.url)('gltf-validator');

test('a junction is drawn, told that it needs examples, run, driven through and exported', async ({ app, page }) => {
  const project = await newProject(app);
  await app.button('Draw a scenario').click();
  await type(app, 'Duration', '20');

  await tool(app, 'Road');
  await app.dragBetween([0, 14], [40, 14]);
  await app.dragBetween([26, 14], [26, 0]);
  await tool(app, 'Light');
  await app.clickAt(26, 14);
  await tool(app, 'Crosswalk');
  await app.clickAt(15, 14);
  await tool(app, 'Inflow');
  await app.clickAt(2, 12);
  await type(app, 'Rate', '30');
  await expect(app.inspector).toContainText('no graph has all that are needed');
  await app.inspect('traffic-needs-examples');
  const { stderr } = footfall('scenario', project, '--as', 'highway', '--preset', 'traffic-1');
  expect(stderr).toContain('No graph has examples for the population "Cars"');

  await app.button('Use synthetic traffic').click();
  await expect(preview(app)).toContainText(/[1-9]\d* of \d+ arrive/, {
    timeout: 60_000,
  });
  await app.button('Edit this population').click();
  await app.inspector.getByLabel('Kind').selectOption('Tricycles');
  await app.inspect('traffic-editor');
  await app.button('Simulate').click();
  await app.button('3D').click();
  await app.button("Driver's view").click();
  await expect(page.getByText(/Through the eyes of inflow-1/)).toBeVisible();

  const file = join(app.home, 'town.glb');
  expect(footfall('export', project, 'Scenario run', file).status).toBe(0);
  const bytes = readFileSync(file);
  expect((await validator.validateBytes(new Uint8Array(bytes))).issues.numErrors).toBe(0);
  for (const name of ['"tricycle"', 'Road markings', 'Traffic light']) expect(bytes.includes(name)).toBe(true);
});
