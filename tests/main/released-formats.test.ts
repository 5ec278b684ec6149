import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { travel } from '../../src/main/project/history.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';

// A fixture is never made again: it stands for the projects that users saved with that format. Its data is synthetic.
test('a project of format 1, copied to another folder, opens whole', () => {
  const folder = scratchFolder();
  cpSync(join(import.meta.dirname, '../fixtures'), folder, { recursive: true });
  const path = join(folder, 'format-1.footfall');
  const names = () => footfallJson('info', path).items.map(({ name, outOfDate }) => outOfDate ?? name);
  const lastRow = (name: string) => footfall('export', path, name, '-').stdout.trim().split('\n').at(-1);

  expect(names()).toEqual(['street', 'clip', 'graph', 'replay', 'run', 'batch']);
  expect([lastRow('run'), lastRow('clip')]).toEqual(['5,18.65245,20.153673,1.925068', '1,1.8,2.5,1']);
  expect(footfallJson('frame', path, 'clip', '9', join(folder, 'frame.png'))).toMatchObject({
    width: 64,
    time: expect.closeTo(1.8),
  });
  expect(footfall('batch-table', path, 'batch').stdout).toContain('0.195 ± 0.026');
  expect(footfallJson('simulate', path, 'replay', '--as', 'again')).toMatchObject({ agents: 5, arrived: 5 });

  const project = openProject(path);
  expect([travel(project, 'undo'), travel(project, 'undo')]).toEqual(['add run "again"', 'add batch "batch"']);
  closeProject(project);
  expect(names()).toEqual(['street', 'clip', 'graph', 'replay', 'run']);
});
