import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rename } from '../../src/main/actions/rename.ts';
import { videoSource } from '../../src/main/actions/videos.ts';
import { type AppEvent, Session } from '../../src/main/api/session.ts';
import { userFolders } from '../../src/main/files/user-folders.ts';
import { backUp, listBackups, restoreBackup } from '../../src/main/project/backups.ts';
import { copyProject } from '../../src/main/project/copies.ts';
import { edit } from '../../src/main/project/history.ts';
import { listItems } from '../../src/main/project/items.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { Safeguard } from '../../src/main/project/safeguard.ts';
import { cliPath, footfallJson } from '../support/footfall.ts';
import { oldProject } from '../support/old-project.ts';
import { scratchFolder } from '../support/scratch.ts';
import { streetFile } from '../support/street-file.ts';

const isWindows = process.platform === 'win32';

function firstName(path: string) {
  const project = openProject(path);
  const [{ name }] = listItems(project);
  closeProject(project);
  return name;
}

/** The app with a project open, and what a page would hear. */
function openApp(folders = userFolders(scratchFolder())) {
  const session = new Session({ workerPath: join(import.meta.dirname, '../support/crashing-worker.ts'), folders });
  onTestFinished(() => session.close(() => undefined));
  const path = oldProject();
  session.open(path);
  const heard: AppEvent[] = [];
  session.listen((event) => heard.push(event));
  const concern = () => heard.findLast((event) => event.type === 'state')!.state.concern?.text;
  return { session, path, heard, concern };
}

describe('a full disk', () => {
  test('refuses the edit in words, and the next one works once there is space', () => {
    const project = openProject(oldProject());
    project.database.pragma(`max_page_count = ${project.database.pragma('page_count', { simple: true })}`);
    const note = () => edit(project, 'note', (step) => step.setEntry(1, 'note', 'x'.repeat(1e5)));
    expect(note).toThrow(/was not changed, because the disk is full/);
    project.database.pragma('max_page_count = 1000000');
    note();
  });

  test.skipIf(isWindows)('is reported by a command, whether it stops the log or the file from growing', () => {
    const path = oldProject();
    const tracks = streetFile(1, 60).path;
    const importWithin = (bytes: number) => {
      const command = [process.execPath, cliPath, 'import', path, tracks, '--as', 'more'];
      const limit = `ulimit -f ${Math.ceil(bytes / 512)}; exec "$@"`;
      return spawnSync('sh', ['-c', limit, 'sh', ...command], { encoding: 'utf8' });
    };
    const before = readFileSync(path);
    expect(importWithin(40_000)).toMatchObject({ status: 1, stderr: expect.stringMatching(/backup; check .* space/) });
    expect([readFileSync(path).equals(before), readdirSync(dirname(path)).length]).toEqual([true, 2]);

    footfallJson('import', path, streetFile(2, 600).path, '--as', 'bulk');
    const { length } = readFileSync(path);
    expect(importWithin(40_000)).toMatchObject({ status: 1, stderr: expect.stringMatching(/was not changed.* space/) });
    expect(importWithin(length)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/edits are only in .*-wal/),
    });
    expect(footfallJson('info', path).items.at(-1).name).toBe('more');
    expect(existsSync(`${path}-wal`)).toBe(false);
  });
});

test.skipIf(isWindows)('a project in a read-only folder is read, even of an older format, and never changed', () => {
  const path = oldProject();
  const before = readFileSync(path);
  const source = (name: string) => JSON.stringify(join(import.meta.dirname, '../../src/main/project', name));
  // Root may write anywhere, so the child gives that up, once it has loaded SQLite.
  const script = `
    import { closeProject, openProject } from ${source('project.ts')};
    import { deleteItem, listItems } from ${source('items.ts')};
    import { withConnection } from ${source('connection.ts')};
    withConnection(':memory:', {}, () => {});
    if (process.getuid() === 0) process.setuid(65534);
    const project = openProject(${JSON.stringify(path)});
    const items = listItems(project);
    try { deleteItem(project, items[0]); } catch (error) { console.log(items.length, error.message); }
    closeProject(project);`;
  chmodSync(process.env.FOOTFALL_TEST_SCRATCH!, 0o711);
  chmodSync(dirname(path), 0o555);
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' });
  chmodSync(dirname(path), 0o755);
  expect(stdout + stderr).toMatch(/^6 The project .* is read-only, so it was not changed/);
  expect([readFileSync(path).equals(before), readdirSync(dirname(path)).length]).toEqual([true, 2]);
});

describe.skipIf(isWindows)('a project that vanishes while it is open', () => {
  test('is reported unasked, takes no edit, and goes on when its folder is back', async () => {
    const { session, path, concern } = openApp();
    const away = join(scratchFolder(), 'away');
    renameSync(dirname(path), away);
    await expect.poll(concern).toMatch(/is no longer there/);
    expect(() => rename(session.project, 1, 'unsaved')).toThrow(/is no longer there/);
    renameSync(away, dirname(path));
    await expect.poll(concern).toBeUndefined();
    expect(session.state().project!.items[0].name).toBe('street');
    rename(session.project, 1, 'saved');
  });

  test('takes its last edits along if it is moved, and does not spoil a file that takes its place', () => {
    const { session, path } = openApp();
    const [moved, earlier] = ['moved', 'earlier'].map((name) => join(scratchFolder(), `${name}.footfall`));
    copyProject(session.project, earlier);
    rename(session.project, 1, 'last edit');
    renameSync(path, moved);
    renameSync(earlier, path);
    expect(() => rename(session.project, 1, 'unsaved')).toThrow(/was replaced/);
    session.open(path);
    expect([session.state().project!.items[0].name, firstName(moved)]).toEqual(['street', 'last edit']);
  });

  test('can be saved elsewhere after it was deleted, and still finds its video', async () => {
    const { session, path } = openApp();
    rename(session.project, 1, 'last edit');
    for (const end of ['', '-wal', '-shm']) rmSync(path + end);
    const rescued = join(scratchFolder(), 'far/a/b/c/rescued.footfall');
    mkdirSync(dirname(rescued), { recursive: true });
    copyProject(session.project, rescued);
    session.open(rescued);
    expect(session.state()).toMatchObject({ concern: undefined, project: { undo: 'rename "street"' } });
    expect((await videoSource(session.project, 'clip')).path).toBe(join(dirname(path), 'format-1.mp4'));
  });
});

test.each(['throws', 'throws outside the task', 'exits'])(
  'a worker that %s fails its job, and no other',
  async (fate) => {
    const { session, heard } = openApp();
    const logged = vi.spyOn(console, 'error').mockReturnValue();
    onTestFinished(() => logged.mockRestore());
    const run = (input: string) =>
      session.jobs.result(session.jobs.start(input, (work) => work.run('indexVideo', input)).job);
    await expect(run(fate)).rejects.toThrow(/crashed .* the project is as it was/);
    expect(await run('none')).toBe('done');
    expect(heard).toContainEqual({ type: 'job', job: expect.objectContaining({ label: fate, state: 'failed' }) });
  },
);

describe('backups', () => {
  const MINUTE = 60_000;

  test('are made in a pause, at most every ten minutes, and on closing, but only of what has changed', () => {
    const root = scratchFolder();
    const safeguard = new Safeguard(openProject(oldProject()), root);
    const { project } = safeguard;
    const countAfterPause = (minute: number) => {
      for (const look of [0, 1]) safeguard.tend(minute * MINUTE + look);
      return listBackups(root).length;
    };
    expect([countAfterPause(0), countAfterPause(11)]).toEqual([1, 1]);
    rename(project, 1, 'a');
    expect([countAfterPause(12), countAfterPause(22)]).toEqual([1, 2]);

    // After a pause the file is complete without its log.
    const copy = join(scratchFolder(), 'copy.footfall');
    copyFileSync(project.path, copy);
    expect(firstName(copy)).toBe('a');

    rename(project, 1, 'b');
    safeguard.close();
    expect(listBackups(root).map(({ lastEdit }) => lastEdit)).toEqual([
      'rename "a"',
      'rename "street"',
      'add batch "batch"',
    ]);
  });

  test('thin out to the latest five and one for each of seven days, and outlive the folder of the project', () => {
    const root = scratchFolder();
    const project = openProject(oldProject());
    const times = [1, 2, 3, 4, 5, 6, 7, 8].flatMap((day) =>
      (day < 8 ? [9, 17] : [9, 10, 11, 12, 13, 14]).map((hour) => [day, hour]),
    );
    for (const [day, hour] of times) {
      rename(project, 1, `${day} ${hour}`);
      backUp(project, root, new Date(2030, 0, day, hour).getTime());
    }
    closeProject(project);
    rmSync(dirname(project.path), { recursive: true });
    const elsewhere = join(scratchFolder(), 'projects');
    const kept = listBackups(root, project.path).map((backup) => firstName(restoreBackup(backup, elsewhere)));
    expect(kept.join()).toBe('8 14,8 13,8 12,8 11,8 10,7 17,6 17,5 17,4 17,3 17,2 17');
  });

  test('that cannot be made are reported', async () => {
    const { concern } = openApp({ ...userFolders(scratchFolder()), backups: oldProject() });
    await expect.poll(concern, { timeout: 10_000 }).toMatch(/No backup was made\. Cannot write/);
  });

  test('are made and restored from the command line', () => {
    vi.stubEnv('FOOTFALL_HOME', scratchFolder());
    onTestFinished(() => void vi.unstubAllEnvs());
    const path = oldProject();
    expect(footfallJson('backups', path, '--make').backups).toMatchObject([{ items: 6 }]);
    rmSync(path);
    const { restored } = footfallJson('backups', path, '--restore', '1');
    expect([restored, firstName(restored)]).toEqual([join(dirname(path), 'format-1 (restored).footfall'), 'street']);
  });
});
