import { hash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { loadSuggestions } from '../../src/main/actions/classifier.ts';
import { loadBehaviours } from '../../src/main/actions/tags.ts';
import { loadTrace } from '../../src/main/actions/traces.ts';
import { workOnThisThread } from '../../src/main/jobs/work.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { travel } from '../../src/main/project/history.ts';
import { MIGRATIONS } from '../../src/main/project/migrations.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { oldProject } from '../support/old-project.ts';
import { scratchFolder } from '../support/scratch.ts';

// A fixture is never made again: it stands for the projects that users saved with that format. Its data is synthetic.
test('a project of format 1, copied to another folder, opens whole', () => {
  const path = oldProject();
  const names = () => footfallJson('info', path).items.map(({ name, outOfDate }) => outOfDate ?? name);
  const lastRow = (name: string) => footfall('export', path, name, '-').stdout.trim().split('\n').at(-1);

  expect(names()).toEqual(['street', 'clip', 'graph', 'replay', 'run', 'batch']);
  expect([lastRow('run'), lastRow('clip')]).toEqual(['5,18.65245,20.153673,1.925068', '1,1.8,2.5,1']);
  expect(footfallJson('frame', path, 'clip', '9', join(dirname(path), 'frame.png'))).toMatchObject({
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

test('the fixture of format 1 is as it was released, and migrating a copy keeps a backup of that format', () => {
  const path = oldProject();
  expect(hash('sha256', readFileSync(path))).toBe('b1e0797ac19466e7651417b99a07e25a9f949f5a331bde613417a67a8f32aea8');
  closeProject(openProject(path));
  const formatOf = (file: string) => readFileSync(file).readUInt32BE(60);
  expect([formatOf(path), formatOf(`${path}.format-1.backup`)]).toEqual([MIGRATIONS.length, 1]);
  expect(readdirSync(dirname(path)).sort()).toEqual([
    basename(path),
    `${basename(path)}.format-1.backup`,
    'format-1.mp4',
  ]);
});

test('a project of format 2 opens with its tags, groups, suggestions, vehicles, roads and trace', async () => {
  const path = join(scratchFolder(), 'copy.footfall');
  copyFileSync(join(import.meta.dirname, '../fixtures/format-2.footfall'), path);
  const lastLine = (...args: string[]) =>
    footfall(args[0], path, ...args.slice(1))
      .stdout.trim()
      .split('\n')
      .at(-1);

  expect(lastLine('export', 'street', '-')).toBe('van,10,50,-6,car,0,5,2');
  expect(lastLine('export', 'run', '-')).toBe('a,6.287739,6,0');
  expect([lastLine('tags', 'street'), lastLine('groups', 'street')]).toEqual(['cy,1,9,Strolling', 'ann bo']);
  const { roads, crosswalks, lights, inflows } = JSON.parse(footfall('export-scenario', path, 'junction', '-').stdout);
  expect([roads, crosswalks, lights, inflows].map(({ length }) => length)).toEqual([2, 4, 1, 12]);
  expect(footfallJson('simulate', path, 'walk', '--as', 'again')).toMatchObject({ arrived: 1 });

  const project = openProject(path);
  expect(loadBehaviours(project).at(-1)?.name).toBe('Strolling');
  expect(loadSuggestions(project, 'street').classification?.suggestions).toHaveLength(3);
  expect((await loadTrace(project, workOnThisThread(noProgress), 'run')).example).toHaveLength(16);
  closeProject(project);
});
