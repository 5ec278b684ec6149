import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { startShell } from '../../src/main/desktop/shell.ts';
import { userFolders } from '../../src/main/files/user-folders.ts';
import { scratchFolder } from '../support/scratch.ts';
import { bundle } from '../support/source-bundle.ts';
import { streetFile } from '../support/street-file.ts';

let quit: () => void;
afterEach(() => quit());

/** Runs the shell against a stand-in for Electron, and reaches its handler as a window would. */
function launch({ hasLock = true } = {}) {
  const ready = Promise.withResolvers<undefined>();
  const windows = [];
  const electron = {
    app: Object.assign(new EventEmitter(), {
      requestSingleInstanceLock: () => hasLock,
      whenReady: () => ready.promise,
      quit: vi.fn(),
    }),
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    dialog: {
      showErrorBox: vi.fn(),
      showSaveDialog: vi.fn(async () => ({ filePath: '/chosen.csv' })),
      showOpenDialog: vi.fn(),
    },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: vi.fn() },
    BrowserWindow: class {
      options;
      webContents = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn() });
      loadURL = vi.fn();
      constructor(options) {
        this.options = options;
        windows.push(this);
      }
    },
  };
  const home = scratchFolder();
  startShell(electron as never, { bundle, folders: userFolders(home), argv: [] });
  quit = () => electron.app.emit('will-quit');
  const get = (path: string, init?: RequestInit): Promise<Response> =>
    electron.protocol.handle.mock.calls[0][1](new Request(`app://footfall${path}`, init));
  const call = async (name: string, input = {}) =>
    (await get(`/api/${name}`, { method: 'POST', body: JSON.stringify(input) })).json();
  const becomeReady = async () => {
    ready.resolve(undefined);
    await vi.waitUntil(() => windows.length);
    return windows[0];
  };
  return { electron, home, get, call, becomeReady };
}

test('the scheme is registered before the app is ready, and the window is locked down', async () => {
  const { electron, becomeReady } = launch();
  expect(electron.protocol.registerSchemesAsPrivileged).toHaveBeenCalledWith([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  const window = await becomeReady();
  expect(window.options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    preload: expect.stringMatching(/\.cjs$/),
  });
  expect(window.loadURL).toHaveBeenCalledWith('app://footfall/');
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const navigation = { preventDefault: vi.fn() };
  window.webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
});

test('a second instance quits', () => {
  const { electron } = launch({ hasLock: false });
  expect([
    electron.app.quit.mock.calls.length,
    electron.protocol.registerSchemesAsPrivileged.mock.calls.length,
  ]).toEqual([1, 0]);
});

test('a file that is opened before the app is ready is kept, and dialogs are the host’s', async () => {
  const { electron, home, call, becomeReady } = launch();
  electron.app.emit('open-file', { preventDefault: vi.fn() }, join(home, 'early.footfall'));
  await becomeReady();
  expect(await call('state')).toMatchObject({ project: { name: 'early' }, hasFileDialogs: true });
  expect(await call('chooseFile', { mode: 'save', title: 'Save', folder: home })).toBe('/chosen.csv');
});

test('under app://, the page and its script come with their types and the content security policy', async () => {
  const { get, becomeReady } = launch();
  await becomeReady();
  const page = await get('/');
  expect([page.headers.get('Content-Type'), page.headers.get('Content-Security-Policy')]).toEqual([
    expect.stringContaining('text/html'),
    expect.stringContaining("default-src 'self'"),
  ]);
  const script = await get(/\/assets\/[\w-]+\.js/.exec(await page.text())![0]);
  expect(script.headers.get('Content-Type')).toContain('javascript');
});

test('a job runs in a worker and reports on the event stream; a cancelled one adds nothing', async () => {
  const { get, call, becomeReady } = launch();
  await becomeReady();
  const events = (await get('/api/events')).body!.pipeThrough(new TextDecoderStream()).getReader();
  let heard = '';
  const hear = async (pattern: RegExp) => {
    while (!pattern.test(heard)) heard += (await events.read()).value;
  };
  const { item } = await call(
    'jobResult',
    await call('importRecording', { name: 'street', path: streetFile(1, 900).path }),
  );
  await hear(/"items":\[\{[^\n]*"name":"street"/);

  const build = await call('buildGraph', { name: 'graph', recordings: [item.id] });
  await hear(/"label":"Building graph","state":"running","done":0?\.?\d*,"phase":"(?!Starting)/);
  await call('cancelJob', build);
  await hear(/"label":"Building graph","state":"cancelled"/);
  expect((await call('state')).project.items.map(({ name }) => name)).toEqual(['street']);

  // Once the stream is cancelled, a listener that was left behind would throw on the next change.
  await events.cancel();
  await call('renameItem', { item: item.id, name: 'renamed' });
  const again = await call(
    'jobResult',
    await call('buildGraph', { name: 'graph', recordings: [item.id], settings: { mirror: false } }),
  );
  expect(again.inputs).toMatchObject([{ name: 'renamed' }]);
  expect(await call('buildGraph', { name: 5 })).toEqual({ error: expect.stringContaining('Check ') });
});
