import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { footfall, footfallJson } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';
import { streetFile } from '../support/street-file.ts';

const hasParallel = /GNU parallel/.test(spawnSync('parallel', ['--version'], { encoding: 'utf8' }).stdout ?? '');
const home = scratchFolder();
const project = join(home, 'work.footfall');
const DESIGN = ['--seeds', '1-2', '--vary', 'personalSpace=0.4,0.7', '--line=10,-5,10,15'];
let direct = '';

const linesOf = (text: string) => text.trimEnd().split('\n');
const scatter = (folder: string, name: string, ...design: string[]) =>
  footfall('batch', project, 'replay', '--as', name, ...design, '--commands', folder);

beforeAll(() => {
  footfallJson('import', project, streetFile(1, 60).path, '--as', 'examples');
  footfallJson('import', project, streetFile(2, 30).path, '--as', 'street');
  footfallJson('build', project, 'examples', '--as', 'graph');
  footfallJson('scenario', project, '--as', 'replay', '--replay', 'street');
  direct = footfall('batch', project, 'replay', '--as', 'direct', ...DESIGN, '--threads', '2', '--table', '-').stdout;
});

describe('compare', () => {
  const compare = (...more: string[]) => footfall('compare', project, 'examples', '--reference', 'street', ...more);

  test('fails a script only when a limit is broken, and still writes the report', () => {
    expect(compare('--max', 'distance=5', '--min', 'groups=0').status).toBe(0);
    const report = join(home, 'report.html');
    const { status, stdout, stderr } = compare(
      '--max',
      'distance=0.001',
      '--min',
      'arrived=0.9',
      '--report',
      report,
      '--json',
    );
    expect(status).toBe(2);
    expect(stderr).toMatch(/"examples" has distance [\d.]+, above the limit of 0.001; "examples" has no arrived/);
    expect(JSON.parse(stdout).runs[0]).toMatchObject({ samePeople: false, arrived: null });
    expect(readFileSync(report, 'utf8')).toContain('<h1>examples against street</h1>');
  });
});

describe('batch', () => {
  test('gives the mean and spread of runs that can be made again', () => {
    const { cells, results } = footfallJson('batch-table', project, 'direct');
    const [a, b] = [results[2].figures.distance, results[3].figures.distance];
    expect(cells[1].figures.distance.mean).toBeCloseTo((a + b) / 2, 12);
    expect(cells[1].figures.distance.deviation).toBeCloseTo(Math.abs(a - b) / Math.SQRT2, 12);
    footfallJson('simulate', project, 'replay', '--as', 'by hand', '--seed', '2', '--set', 'personalSpace=0.7');
    footfallJson('batch-keep', project, 'direct', '4', '--as', 'kept');
    const { runs } = footfallJson('compare', project, 'by hand', 'kept', '--reference', 'street', DESIGN[4]);
    const { distance, detection, flow, groups } = results[3].figures;
    for (const run of runs) expect(run).toMatchObject({ distance, detection, flow, groups });
  });

  test('times a scenario that has no recording, and counts only those who arrive', () => {
    const walker = (id: string, y: number, x: number) => ({
      id,
      time: 2,
      position: { x: 0, y },
      goal: { x, y },
      speed: 1.25,
    });
    const file = join(home, 'two.json');
    writeFileSync(file, JSON.stringify({ version: 1, agents: [walker('near', 0, 10), walker('far', 20, 40)] }));
    footfallJson('scenario', project, '--as', 'two', '--file', file);
    const figuresOf = (name: string, ...more: string[]) =>
      footfallJson('batch', project, 'two', '--as', name, '--seeds', '1', ...more).results[0].figures;
    const whole = figuresOf('whole');
    expect(whole).toMatchObject({ arrived: 1, distance: null, flow: null });
    const run = footfallJson('simulate', project, 'two', '--as', 'two run');
    expect(whole.timeToEmpty).toBe(run.end - 2);
    const cut = figuresOf('cut', '--duration', '20');
    expect(cut).toMatchObject({ arrived: 0.5, timeToEmpty: null });
    expect(cut.travelTime).toBeCloseTo(2 * whole.travelTime - whole.timeToEmpty, 6);
  });

  test.skipIf(!hasParallel)('gives the same table through GNU parallel, whatever the folder is called', () => {
    const folder = join(home, `it's $(touch made) {} "a;b" é`);
    const before = readFileSync(project);
    const { stdout: input } = scatter(folder, 'parallel', ...DESIGN);
    expect(linesOf(input)).toHaveLength(4);
    renameSync(project, `${project}.away`);
    const { status } = spawnSync('parallel', ['--jobs', '2'], {
      input,
      cwd: home,
      env: { ...process.env, PARALLEL_HOME: home },
    });
    renameSync(`${project}.away`, project);
    expect(status).toBe(0);
    expect(readFileSync(project).equals(before)).toBe(true);
    expect(existsSync(join(home, 'made'))).toBe(false);
    expect(direct).toMatch(/^personalSpace,runs,distance_mean,distance_sd/);
    expect(footfall('batch-gather', project, folder, '--table', '-').stdout).toBe(direct);
  });

  test('says which results are missing, cut, foreign or repeated', () => {
    const [folder, other] = [join(home, 'faults'), join(home, 'other')];
    const commands = linesOf(scatter(folder, 'faults', '--seeds', '1-4', '--no-reference').stdout);
    const gather = (...more: string[]) => footfall('batch-gather', project, folder, ...more);
    const result = (number: number) => join(folder, `run-0000${number}.json`);
    expect(scatter(folder, 'faults', '--seeds', '9').stderr).toMatch(/holds the plan of another batch/);
    scatter(other, 'other', '--seeds', '9');
    copyFileSync(footfallJson('batch-run', other, '1').file, result(3));
    for (const number of ['1', '2']) footfallJson('batch-run', folder, number);
    truncateSync(result(2), 90);
    const copy = join(folder, 'second copy.json');
    copyFileSync(result(1), copy);

    const { status, stderr } = gather();
    expect(status).toBe(1);
    expect(linesOf(stderr)).toEqual([
      'Warning: Left out as cut short or damaged: run-00002.json.',
      'Warning: Left out as not of this batch: run-00003.json.',
      'Warning: Left out as repeating another file: second copy.json.',
      expect.stringMatching(/no result for runs 2-4 of 4; print the commands/),
    ]);
    expect(linesOf(gather('--missing').stdout)).toEqual(commands.slice(1));
    expect(JSON.parse(gather('--partial', '--json').stdout)).toMatchObject({ name: 'faults', runs: 1, planned: 4 });

    writeFileSync(copy, readFileSync(copy, 'utf8').replace('"stuck": 0', '"stuck": 1'));
    expect(gather().stderr).toMatch(/Run 1 has different results in run-00001.json, second copy.json/);
    rmSync(copy);
    const elsewhere = join(home, 'elsewhere.footfall');
    footfallJson('import', elsewhere, streetFile(3, 5).path, '--as', 'street');
    expect(footfall('batch-gather', elsewhere, folder, '--partial').stderr).toMatch(/that the project does not have/);
    truncateSync(join(other, 'batch.plan'), 500);
    expect(footfall('batch-run', other, '1').stderr).toMatch(/batch.plan is cut short/);
    expect(readdirSync(other)).toEqual(['batch.plan', 'run-00001.json']);
  });
});
