import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { exportFormats } from '../../src/core/formats/trajectories/formats.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { positionAt, recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { readTracks } from '../../src/main/files/read-tracks.ts';
import { tracksContent, writeTracks } from '../../src/main/files/write-tracks.ts';
import { footfall, footfallJson } from '../support/footfall.ts';
import { TRACK_FILES } from '../support/sample-files.ts';
import { scratchFolder } from '../support/scratch.ts';

function fileWith(name: string, text: string, folder = scratchFolder()): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

describe('JuPedSim', () => {
  const ROOM = "'POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (4 4, 5 4, 5 5, 4 4))'";
  function databaseWith(version: number, more: string): string {
    const path = join(scratchFolder(), 'run.sqlite');
    const orientation = version < 3 ? ', 0 AS ori_x, 1 AS ori_y' : '';
    new Database(path)
      .exec(
        `CREATE TABLE metadata AS SELECT 'version' AS key, '${version}' AS value UNION SELECT 'fps', '10.0';
         CREATE TABLE trajectory_data AS SELECT column1 AS frame, 5 AS id, 1.0 AS pos_x, column2 AS pos_y${orientation}
           FROM (VALUES (0, 1.0), (10, 2.25));
         CREATE TABLE geometry AS SELECT ${version > 1 ? '1 AS hash, ' : ''}${ROOM} AS wkt; ${more}`,
      )
      .close();
    return path;
  }

  test.each([1, 2, 3])('version %i is read with its floor, and left as it was', (version) => {
    const path = databaseWith(version, '');
    const before = readFileSync(path);
    const { recording, summary } = readTracks({ path });
    expect(summary).toMatchObject({ people: 1, end: 1, medianSpeed: expect.closeTo(1.25) });
    expect(recording.obstacles.map(({ shape }) => shape)).toEqual(['polygon', 'wall']);
    expect(recording.tracks[0].facing?.[0]).toBe(version < 3 ? Math.PI / 2 : undefined);
    expect([readFileSync(path).equals(before), readdirSync(join(path, '..'))]).toEqual([true, ['run.sqlite']]);
  });

  test.each([
    [4, '', /version "4" of JuPedSim's format/],
    [2, "UPDATE trajectory_data SET pos_y = 'n/a' WHERE frame = 10", /^run.sqlite, row 2: /],
    [2, 'ALTER TABLE trajectory_data RENAME TO old; CREATE VIEW trajectory_data AS SELECT * FROM old', /has no table/],
  ])('version %i after %j is refused', (version, change, message) =>
    expect(() => readTracks({ path: databaseWith(version, change) })).toThrow(message),
  );

  test('an export comes back with its floor, and lists every frame as JuPedSim expects', async () => {
    const { obstacles } = readTracks({ path: databaseWith(2, '') }).recording;
    const walker = trackFromRows('3', [
      [0.4, 1, 1],
      [2, 3, 1],
    ]);
    const path = join(scratchFolder(), 'out.sqlite');
    expect(await writeTracks({ recording: recordingOf([walker], obstacles), path, format: 'jupedsim' })).toEqual([]);
    const { tracks, obstacles: walls } = readTracks({ path }).recording;
    expect([positionAt(tracks[0], 1.2), walls.length]).toEqual([{ x: expect.closeTo(2), y: 1 }, 2]);
    const database = new Database(path, { readonly: true });
    expect(database.prepare('SELECT min(frame), count(*) FROM frame_data').raw().get()).toEqual([0, 51]);
    database.close();
    truncateSync(path, 5000);
    expect(() => readTracks({ path })).toThrow(/^out.sqlite: the database cannot be read/);
  });
});

test('TrajNet++ scenes are 21 rows of their own person, and state the rate', () => {
  const recording = syntheticStreet({ seed: 3, seconds: 20 });
  const text = [...tracksContent(recording, { format: 'trajnet', fps: 30 }).pieces].join('');
  const records = text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const scenes = records.flatMap(({ scene }) => scene ?? []);
  expect(scenes.length).toBeGreaterThan(0);
  for (const { p, s, e } of scenes)
    expect(records.filter(({ track }) => track?.p === p && track.f >= s && track.f <= e)).toHaveLength(21);
  expect(readTracks({ path: fileWith('a.ndjson', text) }).stated.fps?.value).toBe(30);
});

test('a file past the limit is refused by its size alone', () => {
  const path = fileWith('big.csv', 'id,t,x,y\n');
  truncateSync(path, 2e9 + 1);
  expect(() => readTracks({ path })).toThrow('big.csv is larger than 2,000 MB; split it into smaller files.');
});

test('a project is not opened as a file of tracks', () =>
  expect(() => readTracks({ path: 'absent.footfall' })).toThrow(/^absent.footfall is a project/));

test('the command maps columns, joins two files and keeps kinds, sizes and destinations', () => {
  const folder = scratchFolder();
  const project = join(folder, 'p.footfall');
  const [first, second] = ['ped', 'Bus'].map((kind) =>
    fileWith(`${kind}.txt`, `1|0|0|0|${kind}|12|2\n1|1000|1.5|0|${kind}|12|2\n`, folder),
  );
  const flags = ['--columns', 'id=1,t=2,x=3,y=4,kind=5,length=6,width=7', '--time-unit', 'ms', '--unit', 'm'];
  footfallJson('import', project, first, '--with', second, '--as', 'both', ...flags);
  const { stdout } = footfall('export', project, 'both', '-');
  expect(stdout).toMatch(/^id,t,x,y,kind,length,width\n1,0,0,0,walker,12,2\n[^]*\nbus-1,1,1.5,0,bus,12,2\n$/);

  fileWith('destinations.txt', '1 2\n', folder);
  fileWith('map.xml', '<Trial><Line x1="0" y1="1" x2="2" y2="3"/></Trial>', folder);
  const path = fileWith('obsmat.txt', TRACK_FILES.eth, folder);
  expect(footfallJson('import', project, path, '--as', 'eth')).toMatchObject({ obstacles: 1, destinations: 1 });
});

test('names stay text in SQL, reports, file headers and spreadsheets', () => {
  const folder = scratchFolder();
  const project = join(folder, 'p.footfall');
  const name = `=A1&"<script>"'); DROP TABLE items; --`;
  const ids = ['=cmd|x!A0', '@SUM(1)', '<svg onload=x>', '# framerate: 1'];
  const { tracks } = syntheticStreet({ seed: 3, seconds: 15 });
  const recording = recordingOf(tracks.map((track, n) => ({ ...track, id: ids[n] ?? track.id, kind: '+kind' })));
  for (const format of Object.keys(exportFormats).filter((key) => key !== 'csv'))
    expect(
      Buffer.concat([...tracksContent(recording, { format }).pieces].map((piece) => Buffer.from(piece))).toString(),
    ).not.toMatch(/cmd|SUM|svg|rate: 1|\+kind/);

  const path = fileWith('a.csv', [...tracksContent(recording, {}).pieces].join(''), folder);
  expect(footfallJson('import', project, path, '--as', name)).toMatchObject({ name, people: tracks.length });
  const [report, table, scores] = ['report.html', 'table.csv', 'scores.csv'].map((file) => join(folder, file));
  footfallJson('compare', project, name, '--reference', name, '--report', report, '--table', table);
  footfallJson('outliers', project, name, '--scores', scores);
  expect(readFileSync(report, 'utf8')).not.toMatch(/<script|<svg onload/);
  for (const file of [path, table, scores]) {
    const cells = Papa.parse<string[]>(readFileSync(file, 'utf8'), { delimiter: ',' }).data.flat();
    expect(cells.filter((cell) => /^[=@+-]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  }
});
