import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KINDS } from '../../src/core/project/item.ts';
import { parseScenario } from '../../src/core/scenario/parse.ts';
import { recordingOf, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';
import { addRecording, loadRecording } from '../../src/main/actions/recordings.ts';
import { rename } from '../../src/main/actions/rename.ts';
import { createReplay, createScenario, loadScenario } from '../../src/main/actions/scenarios.ts';
import { readEntry } from '../../src/main/project/entries.ts';
import { edit, forgetHistory, travel } from '../../src/main/project/history.ts';
import { addItem, deleteItem, findItem, listItems, renameItem } from '../../src/main/project/items.ts';
import { MIGRATIONS } from '../../src/main/project/migrations.ts';
import { changeMark, closeProject, openProject, type Project } from '../../src/main/project/project.ts';
import { scratchFolder } from '../support/scratch.ts';

const newPath = () => join(scratchFolder(), 'p.footfall');
const newProject = () => openProject(newPath(), { create: true });
const walk = recordingOf([
  trackFromRows('a', [
    [0, 0, 0],
    [4, 5, 0],
  ]),
]);
const add = (project: Project, name: string, recording = walk, replace = false) =>
  addRecording(project, { name, replace }, recording, { ...summariseRecording(recording), source: 'test' });
const names = (project: Project) => listItems(project).map(({ name }) => name);

test('a recording of several slices comes back exactly, from the one file that is left after closing', () => {
  const long = (id: string, start: number, rows: number) =>
    trackFromRows(
      id,
      Array.from({ length: rows }, (_, row) =>
        row === 7 ? [start + row / 30, NaN, NaN] : [start + row / 30, row / 7, -row],
      ),
    );
  const recording = {
    tracks: [
      long("'; DROP TABLE items; --", 0, 150_000),
      { ...long('b', 1000, 90_000), kind: 'cyclist', facing: new Float64Array(90_000).fill(0.5) },
      long('c', 2500, 1),
    ],
    obstacles: [{ shape: 'circle' as const, centre: { x: 1, y: 2 }, radius: 3, until: 4 }],
    groups: [['b', 'c']],
  };
  const project = newProject();
  add(project, 'long', recording);
  closeProject(project);
  expect(readdirSync(dirname(project.path))).toEqual(['p.footfall']);
  const loaded = loadRecording(openProject(project.path), 'long').recording;
  const bytes = (some: typeof loaded) =>
    some.tracks.map(({ t, x, y, facing }) =>
      Buffer.concat([t, x, y, facing ?? t].map(({ buffer }) => Buffer.from(buffer))).toString('base64'),
    );
  expect(bytes(loaded)).toEqual(bytes(recording));
  expect(loaded.tracks.map(({ id, kind }) => [id, kind])).toEqual(
    recording.tracks.map((track) => [track.id, 'kind' in track ? track.kind : undefined]),
  );
  expect([loaded.obstacles, loaded.groups]).toEqual([recording.obstacles, recording.groups]);
});

test('undo and redo pass through every earlier state, also after reopening', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'replace', 'rename', 'delete', 'entry'),
    fc.nat(),
    fc.option(fc.string({ unit: 'grapheme' }), { nil: undefined }),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 10 }), (steps) => {
      let project = newProject();
      const state = () => listItems(project).map(({ id, name }) => [id, name, readEntry(project, id, 'note')]);
      const states = [state()];
      steps.forEach(([action, pick, text], n) => {
        const items = listItems(project);
        const item = items[pick % items.length];
        if (!item || action === 'add') add(project, `r${n}`);
        else if (action === 'replace') add(project, item.name, walk, true);
        else if (action === 'rename') renameItem(project, item, `renamed ${n}`);
        else if (action === 'delete') deleteItem(project, item);
        else edit(project, 'note', (change) => change.setEntry(item.id, 'note', text));
        states.push(state());
      });
      closeProject(project);
      project = openProject(project.path);
      for (const earlier of states.toReversed().slice(1))
        expect([travel(project, 'undo') && state()]).toEqual([earlier]);
      expect(travel(project, 'undo')).toBeUndefined();
      for (const later of states.slice(1)) expect([travel(project, 'redo') && state()]).toEqual([later]);
      closeProject(project);
    }),
    { numRuns: 15 },
  );
});

test('a failed edit leaves nothing, and a name is used once', () => {
  const project = newProject();
  add(project, 'a');
  const failing = () =>
    addItem(project, { kind: 'recording', name: 'b', details: { ...summariseRecording(walk), source: '' } }, () =>
      JSON.parse('{'),
    );
  expect(failing).toThrow(SyntaxError);
  expect(() => add(project, ' a ')).toThrow(/already a recording named "a"/);
  expect(() => findItem(project, 'b', KINDS)).toThrow(/no item named "b"; choose from "a"/);
  expect([names(project), travel(project, 'undo')]).toEqual([['a'], 'add recording "a"']);
});

test('what was made from an item is out of date while that is gone', () => {
  const project = newProject();
  const recording = add(project, 'a');
  createReplay(project, { name: 's', recording: 'a' });
  const staleness = () => findItem(project, 's', ['scenario']).outOfDate;
  renameItem(project, recording, 'b');
  expect(staleness()).toBeUndefined();
  add(project, 'b', walk, true);
  expect(staleness()).toMatch(/deleted or replaced/);
  travel(project, 'undo');
  expect(staleness()).toBeUndefined();
});

test('a scenario follows the new name of its real people, and undo takes both back', () => {
  const project = newProject();
  const { id } = add(project, 'a');
  createScenario(project, { scenario: parseScenario({ version: 1, recorded: { recording: 'a' } }) }, { name: 's' });
  const named = () => loadScenario(project, 's').scenario.recorded?.recording;
  rename(project, id, 'b');
  expect(named()).toBe('b');
  travel(project, 'undo');
  expect([named(), names(project)]).toEqual(['a', ['a', 's']]);
});

test('compacting frees deleted items and keeps the rest', () => {
  const project = newProject();
  add(project, 'kept');
  deleteItem(project, add(project, 'gone'));
  forgetHistory(project);
  expect(project.database.prepare('SELECT DISTINCT item FROM blobs').pluck().all()).toEqual([1]);
  expect(loadRecording(project, 'kept').recording).toEqual(walk);
});

test('a deleted item leaves the file once its deletion has dropped out of the history', () => {
  const project = newProject();
  project.database.pragma('synchronous = OFF');
  const { id } = add(project, 'kept');
  deleteItem(project, add(project, 'gone'));
  const stored = () => project.database.prepare('SELECT name FROM items').pluck().all();
  const note = (n: number) => edit(project, 'note', (change) => change.setEntry(id, 'note', n));
  for (let n = 0; n < 499; n++) note(n);
  expect(stored()).toEqual(['kept', 'gone']);
  note(499);
  expect(stored()).toEqual(['kept']);
});

test("one process notices another's change", () => {
  const app = newProject();
  const before = changeMark(app);
  expect(changeMark(app)).toBe(before);
  add(openProject(app.path), 'from the command line');
  expect(changeMark(app)).not.toBe(before);
  expect(names(app)).toEqual(['from the command line']);
});

test('an older file is backed up and migrated, and a failed migration leaves it as it was', () => {
  const project = newProject();
  add(project, 'old');
  closeProject(project);
  const { path } = project;
  expect(() => openProject(path, { migrations: [...MIGRATIONS, 'DELETE FROM items; NOT SQL'] })).toThrow();
  const migrated = openProject(path, { migrations: [...MIGRATIONS, "UPDATE items SET name = name || ', migrated'"] });
  expect(names(migrated)).toEqual(['old, migrated']);
  expect(names(openProject(`${path}.format-${MIGRATIONS.length}.backup`))).toEqual(['old']);
});

test('a missing project is not created by reading it', () => {
  const path = newPath();
  expect(() => openProject(path)).toThrow(/There is no project/);
  expect(existsSync(path)).toBe(false);
});
