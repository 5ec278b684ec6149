import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';

const folder = scratchFolder();
const project = join(folder, 'town.footfall');

function file(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

beforeAll(() => {
  const tracks = file('walk.csv', 'id,t,x,y\na,0,0,0\na,20,25,0\nb,0,25,1\nb,20,0,1\n');
  footfallJson('import', project, tracks, '--as', 'walk');
  footfallJson('build', project, 'walk', '--as', 'steady');
});

test('a preset goes out as JSON, comes in again the same, and runs', () => {
  expect(footfallJson('scenario', project, '--as', 'ring', '--preset', 'circle', '--agents', '6')).toMatchObject({
    agents: 6,
    problems: [],
  });
  const written = footfall('export-scenario', project, 'ring', '-').stdout;
  footfallJson('scenario', project, '--as', 'copy', '--file', file('ring.json', written));
  expect(footfall('export-scenario', project, 'copy', '-').stdout).toBe(written);
  expect(footfallJson('simulate', project, 'copy', '--as', 'ring run')).toMatchObject({ arrived: 6 });
});

test('a file names its graph and its recorded people, and a plan gives it a floor', () => {
  const scenario = {
    populations: [{ graph: 'steady' }],
    agents: [{ position: [1, 2], goal: [20, 2] }],
    recorded: { recording: 'walk' },
  };
  const plan = file('hall.wkt', 'POLYGON ((-1000 -2000, 26000 -2000, 26000 4000, -1000 4000, -1000 -2000))');
  const made = [
    'scenario',
    project,
    '--as',
    'hall',
    '--replace',
    '--file',
    file('hall.json', JSON.stringify(scenario)),
    '--floor',
    plan,
  ];
  expect(footfall(...made).stderr).toMatch(/seems to be in millimetres/);
  expect(footfallJson(...made, '--unit', 'mm').problems).toEqual([]);
  const run = footfallJson('simulate', project, 'hall', '--as', 'hall run');
  expect(run).toMatchObject({ arrived: 3, recorded: { people: 2 } });
  expect(run.inputs.map(({ name }: { name: string }) => name)).toEqual(['hall', 'steady', 'walk']);
});

test('mistakes name their cure', () => {
  const fault = (...args: string[]) => footfall('scenario', project, '--as', 'bad', ...args).stderr;
  expect(fault('--preset', 'circle', '--replay', 'walk')).toMatch(/give one of --replay/);
  expect(fault('--preset', 'square')).toMatch(/choose from two-opposing/);
  expect(fault('--file', file('bad.json', '{\n"agents": [}'))).toMatch(/bad.json, line 2/);
});
