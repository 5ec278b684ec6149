import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadImage } from '@napi-rs/canvas';
import { beforeAll, expect, test } from 'vitest';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';
import { streetFile } from '../support/street-file.ts';

const folder = scratchFolder();
const project = join(folder, 'p.footfall');
const scene = streetFile(2, 40);

beforeAll(() => {
  footfallJson('import', project, streetFile(1, 90).path, '--as', 'examples');
  footfallJson('import', project, scene.path, '--as', 'scene');
  footfallJson('build', project, 'examples', '--as', 'graph');
  footfallJson('scenario', project, '--as', 'replay', '--replay', 'scene');
  footfallJson('simulate', project, 'replay', '--as', 'run', '--examples', 'graph', '--seed', '7');
});

test('info lists what was made, and an export is the file that was imported', () => {
  const { items } = footfallJson('info', project);
  expect(items.map(({ kind, name }) => `${kind} ${name}`).slice(0, 5)).toEqual([
    'recording examples',
    'recording scene',
    'graph graph',
    'scenario replay',
    'run run',
  ]);
  expect(footfallJson('info', project, 'run')).toMatchObject({ agents: scene.people, arrived: scene.people, seed: 7 });
  expect(footfall('export', project, 'scene', '-').stdout).toBe(readFileSync(scene.path, 'utf8'));
});

test('the same seed gives the same bytes, and another seed another run', () => {
  const runWith = (seed: string, ...more: string[]) => {
    footfallJson(
      'simulate',
      project,
      'replay',
      '--as',
      'again',
      '--replace',
      '--examples',
      'graph',
      '--seed',
      seed,
      ...more,
    );
    return footfall('export', project, 'again', '-').stdout;
  };
  const first = footfall('export', project, 'run', '-').stdout;
  expect(runWith('7', '--threads', '2') === first).toBe(true);
  expect(runWith('8') === first).toBe(false);
});

test('several recordings feed one graph, and --set reaches the builder', () => {
  const examples = (name: string, ...args: string[]) =>
    footfallJson('build', project, ...args, '--as', name, '--set', 'mirror=false').examples;
  const [one, both] = [examples('one', 'examples'), examples('both', 'examples', 'scene')];
  expect(footfallJson('info', project, 'graph').examples).toBe(2 * one);
  expect(both).toBe(one + examples('other', 'scene'));
});

test('outliers writes its scores and a picture', async () => {
  const [scores, image] = [join(folder, 'scores.csv'), join(folder, 'heat.png')];
  const { segments } = footfallJson(
    'outliers',
    project,
    'run',
    '--reference',
    'scene',
    '--scores',
    scores,
    '--image',
    image,
  );
  const [header, ...rows] = readFileSync(scores, 'utf8').trim().split('\n');
  expect([header, rows.length]).toEqual(['id,start,end,score,measure', segments]);
  expect((await loadImage(image)).width).toBeGreaterThan(900);
});

test.each([
  ['empty', '', /bad\.txt, line 1: the file is empty/],
  ['cut short', 'id,t,x,y\n1,0,0,0\n1,0.4,0', /bad\.txt, line 3: expected 4 values/],
  ['a picture', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR', /bad\.txt, line \d: this is binary data/],
  ['silent on its frame rate', '0 1 0 0\n10 1 0.5 0\n', /does not state its frame rate; give --fps N/],
])('a file that is %s gets one sentence, and changes or creates no project', (_, content, message) => {
  const [file, fresh] = [join(folder, 'bad.txt'), join(folder, 'fresh.footfall')];
  writeFileSync(file, content, 'latin1');
  const before = readFileSync(project);
  for (const target of [project, fresh]) {
    const { status, stdout, stderr } = footfall('import', target, file, '--as', 'bad');
    expect([status, stdout, stderr.trim().split('\n').length]).toEqual([1, '', 1]);
    expect(stderr).toMatch(message);
  }
  expect([readFileSync(project).equals(before), existsSync(fresh)]).toEqual([true, false]);
});

test.each([
  [['build', project, 'nobody', '--as', 'g'], /no recording named "nobody"; choose from "examples"/],
  [['build', project, 'scene', '--as', 'g', '--set', 'colour=red'], /no parameter "colour"/],
  [['simulate', project, 'replay', '--as', 'r', '--model', 'magic'], /no model "magic"/],
  [['simulate', project, 'replay', '--as', 'r', '--seed', '1.5'], /whole number/],
  [['export', project, 'scene', project], /name of a project file/],
  [['export', project, 'scene', join(folder, 'no/such.csv')], /no such file or folder/],
  [['imprt'], /neither a command nor a \.footfall file/],
])('a mistake on the command line is named (%#)', (args, message) => {
  const { status, stderr } = footfall(...args);
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test('the reference of parameters in the docs is what the command prints', () => {
  expect(readFileSync(join(import.meta.dirname, '../../docs/parameters.md'), 'utf8')).toBe(
    footfall('parameters').stdout,
  );
});
