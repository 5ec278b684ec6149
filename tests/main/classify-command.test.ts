import { join } from 'node:path';
import { expect, test } from 'vitest';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';
import { makeTaggedProject } from '../support/tagged-project.ts';

test('classify learns behaviours of any name from imported tags, and leaves the tags alone', () => {
  const project = join(scratchFolder(), 'study.footfall');
  makeTaggedProject(project, (name) => (name === 'Group' ? 'with, friends' : 'alone'));
  const { stdout, stderr } = footfall('classify', project, 'fresh', '--trained-on', 'taught');
  const [header, ...rows] = stdout.trimEnd().split('\n');
  expect(header).toBe('id,start,end,behaviour,confidence');
  for (const row of rows) expect(row).toMatch(/^\d+,[\d.]+,[\d.]+,("with, friends"|alone),(0\.\d+|1)$/);
  expect(stdout).toMatch(/friends/);
  expect(stderr).toMatch(/people kept apart[^]*F1/);
  expect(footfall('tags', project, 'fresh').stdout).toBe('id,start,end,behaviour\n');
  expect(footfallJson('classify', project, 'taught', '--trained-on', 'fresh')).toMatchObject({
    method: 'rules',
    warnings: [expect.stringMatching(/"fresh" has no tags to learn from; tag two/)],
  });
}, 60_000);
