import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import { serveApp } from '../../src/main/browser/server.ts';
import { userFolders } from '../../src/main/files/user-folders.ts';
import { scratchFolder } from '../support/scratch.ts';
import { bundle } from '../support/source-bundle.ts';

const folders = userFolders(scratchFolder());
const served = await serveApp({ bundle, port: 0, folders });
const { port, hostname, searchParams } = new URL(served.url);
const token = searchParams.get('token')!;
const bearer = { Authorization: `Bearer ${token}` };
afterAll(() => served.close());

/** fetch does not let a caller set Host. */
function statusOf(path: string, headers = {}, method = path.startsWith('/api/') ? 'POST' : 'GET') {
  return new Promise((done, fail) =>
    request({ host: hostname, port, path, method, headers }, (response) => done(response.destroy().statusCode))
      .on('error', fail)
      .end(method === 'POST' ? '{}' : undefined),
  );
}

test('it serves the page and the API on loopback to whoever has the token', async () => {
  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf(`/?token=${token}`)).toBe(200);
  expect(await statusOf('/api/state', { ...bearer, Origin: `http://127.0.0.1:${port}` })).toBe(200);
  expect(await statusOf('/api/state', { ...bearer, Host: `localhost:${port}` })).toBe(200);
});

test.each([
  ['no token', '/api/state', {}, 401],
  ['no token for the page', '/', {}, 401],
  ['a wrong token', '/api/state', { Authorization: 'Bearer wrong' }, 401],
  ['another host name', '/api/state', { ...bearer, Host: `example.test:${port}` }, 403],
  ['another origin', '/api/state', { ...bearer, Origin: 'http://example.test' }, 403],
  ['an opaque origin', '/api/state', { ...bearer, Origin: 'null' }, 403],
  ['a path out of the assets', '/assets/..%2F..%2Fmain%2Fcli.js', bearer, 404],
])('it refuses %s', async (_, path, headers, status) => expect(await statusOf(path, headers)).toBe(status));

test('the events need the token too', async () => {
  expect([await statusOf('/api/events', {}, 'GET'), await statusOf('/api/events', bearer, 'GET')]).toEqual([401, 200]);
});

test('a port that is taken is reported', async () => {
  await expect(serveApp({ bundle, port: Number(port), folders })).rejects.toThrow(/is in use; choose another/);
});
