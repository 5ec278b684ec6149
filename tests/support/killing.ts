// Kills the built app and commands in the middle of their work, and checks what they leave.
import assert from 'node:assert/strict';
import { type ChildProcess, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, globSync, rmSync, statSync, watch } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { type Random, seededRandom, uniform } from '../../src/core/random.ts';
import { findItem, listItems } from '../../src/main/project/items.ts';
import { closeProject, openProject, type Project } from '../../src/main/project/project.ts';
import { readVideoContent } from '../../src/main/project/videos.ts';
import { buildFolder, footfallJson } from './footfall.ts';
import { oldProject } from './old-project.ts';
import { scratchFolder } from './scratch.ts';
import { streetFile } from './street-file.ts';

/** Edit n moves two people to x = n: "last", and one of this many others. */
const PEOPLE = 20;
/** The fixture's. */
const IDS = { street: 1, clip: 2 };

function start(home: string, ...args: string[]) {
  return spawn(process.execPath, [join(buildFolder, 'main/cli.js'), ...args], {
    env: { ...process.env, FOOTFALL_HOME: home },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
}

/** False if it had ended by itself. */
async function kill(child: ChildProcess) {
  if (child.exitCode !== null) return false;
  child.kill('SIGKILL');
  return (await once(child, 'exit'))[0] === null;
}

/** Waits until the child touches a file whose name matches, or ends. */
async function untilTouched(child: ChildProcess, folder: string, name: RegExp) {
  const { promise, resolve } = Promise.withResolvers();
  const watcher = watch(folder, (_, file) => name.test(file ?? '') && resolve(undefined));
  await Promise.race([promise, once(child, 'exit')]);
  watcher.close();
}

function checkIntegrity(path: string) {
  const database = new Database(path);
  assert.equal(database.pragma('integrity_check', { simple: true }), 'ok');
  assert.deepEqual(database.pragma('foreign_key_check'), []);
  database.close();
}

/** On a copy, so that it is the next victim that has to recover. */
function examine<T>(path: string, look: (project: Project) => T): T {
  const folder = scratchFolder();
  cpSync(dirname(path), folder, { recursive: true });
  const copy = join(folder, basename(path));
  const project = openProject(copy);
  const seen = look(project);
  closeProject(project);
  for (const file of [copy, ...globSync(join(folder, '*.backup'))]) checkIntegrity(file);
  rmSync(folder, { recursive: true });
  return seen;
}

function digestOf({ database }: Project, item: number) {
  const rows = database.prepare('SELECT data FROM blobs WHERE item = ? ORDER BY part, sequence').pluck().all(item);
  return createHash('sha256')
    .update(Buffer.concat(rows as Buffer[]))
    .digest('hex');
}

const personAt = (id: string, x: number) => ({
  id,
  kind: 'walker',
  interpolation: 'linear',
  proposed: false,
  keys: [{ frame: 0, x, y: 1, by: 'user' }],
});

/** One project that is worked on, and killed, again and again. */
export class Ordeal {
  readonly tally = { app: 0, import: 0, migration: 0, withLog: 0, edits: 0, jobs: 0 };
  readonly #random: Random;
  readonly #home = scratchFolder();
  readonly #path = oldProject();
  readonly #tracks: string;
  /** By name: what an undisturbed command stores, and the id of the newest that was confirmed. */
  readonly #results = new Map<string, { digest: string; id: number }>();
  #lastEdit = 0;

  constructor(seed: number, streetSeconds: number) {
    this.#random = seededRandom(seed);
    this.#tracks = streetFile(1, streetSeconds).path;
    footfallJson('import', this.#path, this.#tracks, '--as', 'imported');
    footfallJson('build', this.#path, 'street', '--as', 'built');
    examine(this.#path, (project) => {
      for (const { id, name } of listItems(project)) this.#results.set(name, { id, digest: digestOf(project, id) });
    });
  }

  /**
   * While it takes edits, imports, builds a graph, compacts, and makes backups, all at once. On a busy machine no job
   * ends in the first seconds, so the wait can begin `afterJobs` have ended.
   */
  async killApp(mostMilliseconds: number, { afterJobs = 0 } = {}) {
    const warm = Promise.withResolvers();
    const jobsWanted = this.tally.jobs + afterJobs;
    const child = start(this.#home, '--browser', '--no-open', this.#path);
    const url = new URL((await once(createInterface(child.stdout), 'line'))[0]);
    const call = async (name: string, input: object) => {
      const address = new URL(`/api/${name}${url.search}`, url);
      const response = await fetch(address, { method: 'POST', body: JSON.stringify(input) });
      const output = await response.json();
      assert(response.ok, output?.error);
      return output;
    };
    const job = async (procedure: string, input: { name: string; [key: string]: unknown }) => {
      const result = await call('jobResult', await call(procedure, { ...input, replace: true }));
      this.#results.get(input.name)!.id = (result.item ?? result).id;
      if (++this.tally.jobs >= jobsWanted) warm.resolve(undefined);
    };
    const edit = async () => {
      const n = this.#lastEdit + 1;
      const people = [personAt('last', n), personAt(`p${n % PEOPLE}`, n)];
      await call('editVideo', { video: IDS.clip, label: `edit ${n}`, change: { people } });
      this.#lastEdit = n;
      this.tally.edits++;
      if (n % 100 === 0) await call('compactProject', {});
    };
    const untilKilled = async (work: () => Promise<unknown>) => {
      try {
        for (;;) await work();
      } catch (error) {
        if (!child.killed || error instanceof assert.AssertionError) throw error;
      }
    };
    const streams = Promise.all([
      untilKilled(edit),
      untilKilled(() => job('importRecording', { name: 'imported', path: this.#tracks })),
      untilKilled(() => job('buildGraph', { name: 'built', recordings: [IDS.street] })),
    ]);
    try {
      if (afterJobs) await Promise.race([streams, warm.promise]);
      await Promise.race([streams, sleep(uniform(this.#random, 0, mostMilliseconds))]);
    } finally {
      this.tally.app += Number(await kill(child));
    }
    await streams;
    this.#check();
  }

  /** Soon after it has begun to write. */
  async killImport() {
    const child = start(this.#home, 'import', this.#path, this.#tracks, '--as', 'imported', '--replace');
    await untilTouched(child, dirname(this.#path), /-wal$/);
    await sleep(uniform(this.#random, 0, 60));
    this.tally.import += Number(await kill(child));
    this.#check();
  }

  async killMigration() {
    const path = oldProject();
    const child = start(this.#home, 'info', path);
    await untilTouched(child, dirname(path), /\.backup/);
    await sleep(uniform(this.#random, 0, 15));
    this.tally.migration += Number(await kill(child));
    examine(path, (project) => {
      assert(existsSync(`${project.path}.format-1.backup`));
      const items = listItems(project);
      assert.equal(items.length, 6);
      for (const { id, name } of items) assert.equal(digestOf(project, id), this.#results.get(name)!.digest);
    });
  }

  #check() {
    this.tally.withLog += Number(Boolean(statSync(`${this.#path}-wal`, { throwIfNoEntry: false })?.size));
    examine(this.#path, (project) => {
      const items = listItems(project);
      assert.deepEqual(items.map(({ name }) => name).sort(), [...this.#results.keys()].sort());
      for (const { id, name } of items) {
        assert(id >= this.#results.get(name)!.id, `The confirmed "${name}" is lost.`);
        assert.equal(digestOf(project, id), this.#results.get(name)!.digest, `"${name}" is not whole.`);
      }
      const { people } = readVideoContent(project, IDS.clip);
      const placeOf = (id: string) => people.find((person) => person.id === id)?.keys[0].x ?? 0;
      const last = placeOf('last');
      // The edit that was under way may have been made without being confirmed.
      assert([0, 1].includes(last - this.#lastEdit), `Edit ${this.#lastEdit} was confirmed, but ${last} is the last.`);
      for (let n = last; n > Math.max(0, last - PEOPLE); n--) assert.equal(placeOf(`p${n % PEOPLE}`), n);
      assert.equal(findItem(project, IDS.clip, ['video']).details.people, people.length);
      this.#lastEdit = last;
    });
    for (const backup of globSync(join(this.#home, 'backups/*/*.footfall'))) checkIntegrity(backup);
  }
}
