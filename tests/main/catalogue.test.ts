import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { catalogue, importFromCatalogue } from '../../src/main/actions/catalogue.ts';
import { workOnThisThread } from '../../src/main/jobs/work.ts';
import { openProject } from '../../src/main/project/project.ts';
import { dataset, hasDatasets } from '../support/datasets.ts';
import { scratchFolder } from '../support/scratch.ts';

const content = Buffer.from('1\n2\n0 0 0 0\n100 0 50 0\n');
let requests = 0;
const server = createServer(({ url }, response) => {
  requests++;
  if (url === '/missing') return void response.writeHead(404).end();
  response.writeHead(200, { 'Content-Length': content.length });
  if (url === '/broken') response.write(content.subarray(0, 9), () => setTimeout(() => response.destroy(), 50));
  else response.end(url === '/altered' ? content.toString().replace('100', '999') : content);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
afterAll(() => void server.close());

const work = workOnThisThread(() => undefined);
const sha256 = (bytes: Buffer) => createHash('sha256').update(bytes).digest('hex');
const entryAt = (path: string) => ({
  ...catalogue[0],
  facts: { format: 'ucy', fps: 25, homography: [0.02, 0, 0, 0, 0.02, 0, 0, 0, 1] },
  tracks: {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    bytes: content.length,
    sha256: sha256(content),
    local: 'made-up/tracks.vsp',
  },
  groups: undefined,
});
const newProject = () => openProject(join(scratchFolder(), 'p.footfall'), { create: true });

test('a recording is downloaded once, calibrated and credited', async () => {
  const request = { entry: entryAt('/good'), name: 'a', cacheFolder: scratchFolder() };
  const { item } = await importFromCatalogue(newProject, work, request);
  expect(item.details).toMatchObject({
    people: 1,
    medianSpeed: expect.closeTo(1),
    credit: expect.stringContaining('Lerner'),
  });
  const before = requests;
  await importFromCatalogue(newProject, work, request);
  expect(requests).toBe(before);
});

test.each([
  ['/altered', /does not have the published checksum/],
  ['/broken', /broke off after 9 of 23 bytes/],
  ['/missing', /status 404/],
])('%s is reported, and leaves no file and no project', async (path, message) => {
  const [cacheFolder, project] = [scratchFolder(), vi.fn(newProject)];
  await expect(importFromCatalogue(project, work, { entry: entryAt(path), name: 'a', cacheFolder })).rejects.toThrow(
    message,
  );
  expect([readdirSync(cacheFolder), project.mock.calls]).toEqual([[], []]);
});

test.skipIf(!hasDatasets).each(catalogue)('$name is read from the datasets folder, with its people', async (entry) => {
  // Checked first, so that a missing file cannot make this test reach for the network.
  for (const { local, sha256: pinned } of [entry.tracks, entry.groups ?? entry.tracks])
    expect(sha256(readFileSync(dataset(local)))).toBe(pinned);
  const { item, warnings } = await importFromCatalogue(newProject, work, {
    entry,
    name: entry.name,
    cacheFolder: scratchFolder(),
  });
  expect([item.details.people, warnings]).toEqual([entry.people, []]);
});
