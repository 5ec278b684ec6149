import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { afterAll, describe, expect, test } from 'vitest';
import { videoIndex } from '../../src/main/actions/videos.ts';
import { Viewers } from '../../src/main/api/viewers.ts';
import { writeBlob } from '../../src/main/project/blobs.ts';
import { writeEntryWithoutUndo } from '../../src/main/project/entries.ts';
import { edit } from '../../src/main/project/history.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { fingerprintOf } from '../../src/main/video/fingerprint.ts';
import { networkPlaceOf, staysInAllowedPlaces } from '../../src/main/video/network-places.ts';
import { oldProject } from '../support/old-project.ts';
import { scratchFolder } from '../support/scratch.ts';

const CLIP = 2;
const altered = (sql: string) => (path: string) => void new Database(path).exec(sql).close();

/** As a program leaves its file when it is killed: with changes that are only in the log. */
const interrupted = (sql: string) => (path: string) => {
  const original = oldProject();
  const database = new Database(original).exec(`PRAGMA journal_mode = WAL; ${sql}`);
  for (const end of ['', '-wal']) cpSync(original + end, path + end);
  database.close();
};

function overwrite(path: string, at: number, length: number) {
  writeFileSync(path, readFileSync(path).fill(0x55, at, at + length));
}

test.each([
  ['text', (path: string) => writeFileSync(path, 'id,t,x,y\n'.repeat(100)), /not a Footfall project/],
  ['nothing', (path: string) => writeFileSync(path, ''), /not a Footfall project/],
  ["another program's mark", altered('PRAGMA application_id = 7'), /not a Footfall project/],
  ['a newer format', altered('PRAGMA user_version = 99'), /update Footfall/],
  ['a newer format in its log', interrupted('PRAGMA user_version = 99'), /update Footfall/],
  ['its end cut off', (path: string) => truncateSync(path, 50_000), /is damaged/],
  ['a spoilt page', (path: string) => overwrite(path, 16_384 * 5, 4096), /is damaged/],
  ['a spoilt header', (path: string) => overwrite(path, 0, 20), /is damaged/],
  ['spoilt JSON', altered("UPDATE items SET details = '{' WHERE id = 1"), /is damaged/],
  ['a table missing', altered('DROP TABLE history'), /is damaged/],
  ['a trigger', altered('CREATE TRIGGER t AFTER INSERT ON history BEGIN DELETE FROM blobs; END'), /defines "t"/],
  ['a view for a table', altered('DROP TABLE history; CREATE VIEW history AS SELECT 1'), /defines "history"/],
  ['a computed column', altered('ALTER TABLE items ADD c INTEGER AS (length(name))'), /defines "items"/],
])('a file with %s is refused untouched', (_, spoil, message) => {
  const path = oldProject();
  spoil(path);
  // The -shm file is only SQLite's index of a log, and is made again at each reading of one.
  const hasLog = readdirSync(dirname(path)).some((name) => name.endsWith('-wal'));
  const contents = () =>
    readdirSync(dirname(path))
      .filter((name) => !(hasLog && name.endsWith('-shm')))
      .map((name) => [name, readFileSync(join(dirname(path), name), 'base64')]);
  const before = contents();
  expect(() => openProject(path)).toThrow(message);
  expect(contents()).toEqual(before);
});

test('a project that SQLite has analysed or vacuumed opens, and one that is migrated under us takes no edit', () => {
  const path = oldProject();
  altered('ANALYZE; VACUUM')(path);
  const project = openProject(path);
  altered('PRAGMA user_version = 99')(path);
  expect(() => edit(project, 'note', (step) => step.setEntry(1, 'note', 1))).toThrow(/update Footfall/);
});

describe('no request reaches a listener', async () => {
  let connections = 0;
  const listener = createServer((_, response) => response.end()).on('connection', () => connections++);
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => void listener.close());
  const { port } = listener.address() as AddressInfo;
  const address = `http://127.0.0.1:${port}/clip.ts`;

  /** Shows the first frame of a project whose video has this location, and these changes to its index. */
  async function show(path: string, location: string, change: (index) => object = () => ({})) {
    const project = openProject(path);
    const index = videoIndex(project, CLIP);
    project.database.exec("DELETE FROM blobs WHERE part = 'video index'");
    writeBlob(project, CLIP, 'video index', { ...index, ...change(index) });
    writeEntryWithoutUndo(project, CLIP, 'location', location);
    const viewers = new Viewers();
    const outcome = await viewers.jpeg(project, CLIP, 0).then(
      () => 'shown',
      ({ message }) => message,
    );
    viewers.closeAll();
    closeProject(project);
    expect(connections).toBe(0);
    return outcome;
  }

  test.each([address, `concat:${address}`, `//127.0.0.1:${port}/share/clip.mp4`, `\\\\127.0.0.1@${port}\\share\\a`])(
    'from a location that is an address (%#): the video beside the project is shown',
    async (location) => expect(await show(oldProject(), location)).toBe('shown'),
  );

  test.each([
    ['list.m3u8', `#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n${address}\n#EXT-X-ENDLIST\n`],
    ['list.mp4', `ffconcat version 1.0\nfile '${address}'\n`],
    ['local.mp4', 'ffconcat version 1.0\nfile format-1.mp4\n'],
  ])('from the playlist %s, even with the right fingerprint', async (name, text) => {
    const path = oldProject();
    writeFileSync(join(dirname(path), name), text);
    const fingerprint = await fingerprintOf(join(dirname(path), name));
    expect(await show(path, name, () => ({ fingerprint }))).toMatch(/cannot be decoded/);
  });

  test('from an index that has text for a number, or a path for a name', async () => {
    const filter = `0)))',nullsink;movie='${address.replaceAll(':', '\\:')}',select='(((0`;
    const changes = [
      ({ frames }) => ({ frames: { ...frames, stamps: [filter] } }),
      () => ({ width: filter }),
      () => ({ frames: { kind: 'folder', names: ['../1.png'], codecs: ['png'], orientation: 1 } }),
    ];
    for (const change of changes) expect(await show(oldProject(), 'format-1.mp4', change)).toMatch(/is damaged/);
  });
});

// Only the names are judged here: no test may look at such a path.
test.each([
  ['\\\\Host\\share\\clips\\a.mp4', '\\\\host\\share'],
  ['\\\\?\\UNC\\host\\share\\a.mp4', '\\\\?\\unc\\host\\share'],
  ['/net/host/clips/a.mp4', '/net/host'],
  ['C:\\clips\\a.mp4', undefined],
  ['/home/net/host/a.mp4', undefined],
])('%s is on the network place %s', (path, place) => expect(networkPlaceOf(path)).toBe(place));

test.skipIf(process.platform === 'win32')('links to local places are followed, and a ring of them ends', async () => {
  const path = oldProject();
  const folder = scratchFolder();
  symlinkSync(dirname(path), join(folder, 'videos'));
  symlinkSync('ring', join(folder, 'ring'));
  expect(await staysInAllowedPlaces(join(folder, 'videos', 'format-1.mp4'))).toBe(true);
  expect(await staysInAllowedPlaces(join(folder, 'ring', 'format-1.mp4'))).toBe(false);
});
