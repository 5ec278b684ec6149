import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { parseScenario } from '../../src/core/scenario/parse.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import { createGraph } from '../../src/main/actions/graphs.ts';
import { loadRecording } from '../../src/main/actions/recordings.ts';
import { createRun } from '../../src/main/actions/runs.ts';
import { addSyntheticStreet } from '../../src/main/actions/sample.ts';
import { createScenario } from '../../src/main/actions/scenarios.ts';
import { workOnThisThread } from '../../src/main/jobs/work.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { refusalAtDoor } from '../../src/main/server/door.ts';
import { type ServerOptions, SimulationServer } from '../../src/main/server/simulation-server.ts';
import { buildFolder, cliPath } from '../support/footfall.ts';
import { scratchFolder } from '../support/scratch.ts';
import { type Client, connect, corridor } from '../support/served-crowds.ts';

const project = openProject(join(scratchFolder(), 'served.footfall'), { create: true });
// The built worker starts several times sooner than its source.
const workerPath = join(buildFolder, 'main/worker.js');
const work = workOnThisThread(noProgress);
const soon = <T>(look: () => T) => expect.poll(look, { timeout: 60_000, interval: 20 });
const servers: SimulationServer[] = [];

async function serve(options: Partial<ServerOptions> = {}) {
  const log: string[] = [];
  const server = await SimulationServer.start({ project, workerPath, log: (line) => log.push(line), ...options });
  servers.push(server);
  return { server, url: server.status().url, log };
}

async function idsSeenBy(client: Client): Promise<string[]> {
  await client.ask('frame');
  return client
    .all('frame')
    .at(-1)
    .agents.map(({ id }: { id: string }) => id);
}

beforeAll(async () => {
  const filming = { seed: 1, seconds: 60 };
  const street = addSyntheticStreet(project, 'street', await work.run('syntheticStreet', filming), 1);
  await createGraph(project, work, { name: 'walks', recordings: [street] });
  createScenario(project, { scenario: parseScenario({ ...corridor(), duration: 30 }) }, { name: 'corridor' });
});
afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));
afterAll(() => void closeProject(project));

describe('the simulation server', () => {
  it('streams the positions that `simulate` stores for the same seed, to requests sent without waiting', async () => {
    await createRun(project, work, { name: 'run', scenario: 'corridor', seed: 7 });
    const { tracks } = loadRecording(project, 'run').recording;
    const client = await connect((await serve()).url);
    void client.ask('load', { scenario: 'corridor', seed: 7 });
    void client.ask('watch', { format: 'binary' });
    for (let step = 0; step < 70; step++) await client.ask('step');
    const frames = client.all('frame');
    expect(frames.map(({ step }) => step)).toEqual([...Array(71).keys()]);
    for (const { time, agents } of frames) {
      const present = tracks.filter(({ t }) => t[0] < time && t.at(-1)! >= time);
      expect(agents).toEqual(
        expect.arrayContaining(
          present.map(({ id, t, x, y }) =>
            expect.objectContaining({ id, x: x[t.indexOf(time)], y: y[t.indexOf(time)] }),
          ),
        ),
      );
      expect(agents).toHaveLength(present.length);
    }
    // An exit is left at the start of the step after the last row.
    const left = tracks.filter(({ t }) => t.at(-1)! < frames[70].time).map(({ id }) => id);
    expect(left.length).toBeGreaterThan(3);
    expect(
      client
        .all('arrived')
        .flatMap(({ agents }) => agents)
        .sort(),
    ).toEqual(left.sort());

    await client.ask('frame');
    const [first] = frames[70].agents;
    const numbers = ['x', 'y', 'vx', 'vy', 'heading', 'length', 'width'].map((key) => [
      key,
      expect.closeTo(first[key], 3),
    ]);
    const words = { id: first.id, kind: 'walker', population: 'population-1' };
    expect(client.all('frame').at(-1).agents[0]).toEqual({ ...Object.fromEntries(numbers), ...words });
  });

  it('shares a session, in which each client has its own avatars, until the last has left', async () => {
    const { server, url } = await serve({ limits: { agents: 4, sessions: 1 } });
    const [ann, bob] = [await connect(url), await connect(url)];
    await ann.ask('load', { scenario: corridor({ rate: 0 }), session: 'hall' });
    await expect(bob.ask('load', { scenario: 'corridor', session: 'hall' })).rejects.toMatchObject({
      code: 'conflict',
    });
    await expect(bob.ask('load', { scenario: 'corridor' })).rejects.toMatchObject({ code: 'limit' });
    await expect(ann.ask('load', { scenario: 'corridor' })).rejects.toMatchObject({
      message: expect.stringMatching(/room for 4/),
    });
    expect(await bob.ask('list')).toMatchObject({
      scenarios: ['corridor'],
      sessions: [{ session: 'hall', clients: 1 }],
    });
    await bob.ask('join', { session: 'hall' });
    await ann.ask('addAvatar', { avatar: 'ann', position: [10, 0] });
    await expect(bob.ask('moveAvatar', { avatar: 'ann', position: [1, 1] })).rejects.toMatchObject({
      code: 'forbidden',
    });
    await expect(bob.ask('remove', { agents: ['ann'] })).rejects.toMatchObject({ code: 'forbidden' });

    const three = [-1, 0, 1].map((y) => ({ position: [2, y] }));
    const { agents } = await bob.ask('add', { agents: three });
    await expect(bob.ask('spawn', { source: 'west' })).rejects.toMatchObject({
      message: expect.stringMatching(/room for 0 more/),
    });
    await ann.ask('remove', { agents });
    const again = await bob.ask('add', { agents: three });
    await bob.ask('watch');
    await ann.ask('goal', { ...again, goal: 'east', speed: 1.3 });
    await ann.ask('run', { speed: 100 });
    await expect(bob.ask('step')).rejects.toMatchObject({ code: 'conflict' });
    await soon(() =>
      bob
        .all('arrived')
        .flatMap((event) => event.agents)
        .sort(),
    ).toEqual(again.agents);
    await bob.ask('pause');
    expect(bob.all('clock').map(({ speed }) => speed)).toEqual([100, 0]);

    ann.socket.terminate();
    await soon(() => idsSeenBy(bob)).toEqual([]);
    await bob.ask('leave');
    expect(server.status().sessions).toBe(0);
  });

  it('tells when a traffic light changes', async () => {
    const client = await connect((await serve()).url);
    const roads = [
      {
        points: [
          [0, 0],
          [100, 0],
        ],
      },
    ];
    const scenario = { roads, lights: [{ position: [50, 0], green: 4, amber: 2, walk: 4 }] };
    const { lights } = await client.ask('load', { scenario });
    await client.ask('watch');
    await client.ask('step', { count: 35 });
    expect(client.all('lights').map(({ time, aspects }) => [time, aspects])).toEqual(
      [
        [0, 'green'],
        [4, 'amber'],
        [6, 'red'],
        [12, 'green'],
      ].map(([time, aspect]) => [time, lights.map(() => aspect)]),
    );
  });

  it('lets in no stranger, web page or other version', async () => {
    const { url } = await serve({ origins: ['http://localhost:8080'], limits: { clients: 3 } });
    const [bare, token] = url.split('?token=');
    await expect(connect(bare)).rejects.toThrow('401');
    await expect(connect(`${url}x`)).rejects.toThrow('401');
    await expect(connect(url.replace('/v1', '/v2'))).rejects.toThrow('404');
    for (const origin of ['https://example.org', 'http://localhost:8081', 'null'])
      await expect(connect(url, { origin })).rejects.toThrow('403');
    await expect(connect(url, { headers: { Host: 'example.org' } })).rejects.toThrow('403');
    expect((await fetch(url.replace('ws:', 'http:'))).status).toBe(426);
    await connect(bare, { headers: { Authorization: `Bearer ${token}` } });
    await connect(url, { origin: 'http://localhost:8080' });
    await connect(url, { origin: '127.0.0.1' });
    await expect(connect(url)).rejects.toThrow('503');

    const wideOpen = { host: '0.0.0.0', origins: [] };
    const page = (host: string) => ({ url: '/v1', headers: { host, origin: `http://${host}` } });
    expect(refusalAtDoor(page('rebound.example:80'), wideOpen)?.status).toBe(403);
    expect(refusalAtDoor(page('192.0.2.1:80'), wideOpen)).toBeUndefined();
  });

  it('goes on serving a good client beside each kind of bad one', async () => {
    const { server, url, log } = await serve({ limits: { messageBytes: 1e5 } });
    const good = await connect(url);
    await good.ask('load', {
      scenario: { fills: [{ area: box(0, 0, 80, 80), count: 2000, delay: 1e6 }] },
      session: 's',
    });
    await good.ask('watch');
    let steps = 0;
    const goesOn = async () => {
      expect(await good.ask('step')).toMatchObject({ step: ++steps });
      expect(good.heard.splice(0).at(-2)).toMatchObject({ type: 'frame', step: steps });
    };
    const joined = async () => {
      const client = await connect(url);
      await client.ask('join', { session: 's' });
      return client;
    };

    const garbler = await joined();
    const garbage = ['{', '[]', 'null', '{"id":{}}', '{"id":"a","type":"constructor"}', Buffer.from([0xff, 0])];
    for (const message of garbage) garbler.socket.send(message);
    await expect(garbler.ask('add', { agents: [{ position: [1e300, 0] }] })).rejects.toMatchObject({
      code: 'malformed',
      message: expect.stringMatching(/agents\.0\.position\.x/),
    });
    expect(garbler.all('error').map(({ id }) => id)).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
      'a',
      undefined,
      2,
    ]);
    await expect(garbler.ask('load', { scenario: { walls: [] } })).rejects.toMatchObject({ code: 'invalid' });
    await expect(garbler.ask('load', { scenario: 'corridor', model: 'x' })).rejects.toMatchObject({
      message: expect.stringMatching(/pag/),
    });
    await garbler.ask('addAvatar', { avatar: 'big', position: [99, 0] });
    garbler.socket.send('x'.repeat(1e5 + 1));
    expect(await garbler.closed).toBe(1009);
    await goesOn();
    expect(await idsSeenBy(good)).not.toContain('big');

    const slow = await joined();
    await slow.ask('watch');
    slow.socket.pause();
    while (server.status().clients.at(-1)!.droppedFrames < 3) await goesOn();
    slow.socket.resume();
    await soon(() => slow.all('frame').at(-1).step).toBe(steps);
    expect(slow.all('frame').length).toBeLessThan(steps);

    // It asks for more than it can take, and reads nothing.
    slow.socket.pause();
    for (let id = 0; id < 20_000; id++) slow.socket.send(JSON.stringify({ id, type: 'x' }));
    while (!log.some((line) => line.includes('did not read its replies'))) await goesOn();
    slow.socket.terminate();

    const heavy = await connect(url);
    await heavy.ask('load', { scenario: { ...corridor({ rate: 10_000 }), busyness: 100, duration: 1e-5 } });
    await expect(heavy.ask('step')).rejects.toMatchObject({ message: expect.stringMatching(/million/) });
    await expect(heavy.ask('step')).rejects.toMatchObject({ code: 'no-session' });
    expect(heavy.all('ended')).toHaveLength(1);
    await heavy.ask('load', { scenario: { fills: [{ area: box(0, 0, 30, 30), count: 500, delay: 1e6 }] } });
    const asked = Array.from({ length: 1001 }, () => heavy.ask('step', { count: 100_000 }));
    await expect(asked[1000]).rejects.toMatchObject({ code: 'busy' });
    await goesOn();
    heavy.socket.terminate();
    await soon(() => server.status().sessions).toBe(1);
    await goesOn();
  });

  it('clears away a client that has gone silent', async () => {
    const { server, url, log } = await serve({ limits: { timeout: 1 } });
    const [good, frozen] = [await connect(url), await connect(url)];
    await frozen.ask('load', { scenario: {} });
    frozen.socket.pause();
    await soon(() => log.at(-1)).toBe('Client 2 was dropped: it was silent for 1 s.');
    expect(server.status()).toMatchObject({ sessions: 0, clients: [{ number: 1 }] });
    await server.close();
    expect(await good.closed).toBe(1001);
    frozen.socket.terminate();
  });

  it('is started by `footfall serve`, and visited by the example client', async () => {
    const child = spawn(process.execPath, [cliPath, 'serve', project.path], { stdio: ['ignore', 'pipe', 'ignore'] });
    const ended = once(child, 'exit');
    try {
      const [url] = await once(createInterface(child.stdout), 'line');
      expect(url).toMatch(/^ws:\/\/127\.0\.0\.1:\d+\/v1\?token=[\w-]{32}$/);
      const example = resolve(import.meta.dirname, '../../examples/client.js');
      const visit = (...args: string[]) => promisify(execFile)(process.execPath, [example, ...args]);
      const lines = (await visit(url)).stdout.trim().split('\n');
      expect(lines).toHaveLength(6);
      expect(lines[5]).toMatch(/^24\.0 s: \d+ in the scene, the nearest \d\.\d\d m from the avatar; [1-9]\d* arrived$/);
      await expect(visit(url, 'nowhere')).rejects.toMatchObject({ code: 1, stderr: expect.stringMatching(/nowhere/) });
    } finally {
      child.kill();
    }
    expect(await ended).toEqual([0, null]);
  });
});
