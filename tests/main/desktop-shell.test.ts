import { EventEmitter } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { menuTemplate } from '../../src/main/desktop/menu.ts';
import { startShell } from '../../src/main/desktop/shell.ts';
import { userFolders } from '../../src/main/files/user-folders.ts';
import { oldProject } from '../support/old-project.ts';
import { scratchFolder } from '../support/scratch.ts';
import { bundle } from '../support/source-bundle.ts';
import { streetFile } from '../support/street-file.ts';

let quit = (): unknown => undefined;
afterEach(() => quit());

/** Runs the shell against a stand-in for Electron, and reaches its handler as a window would. */
function launch({ hasLock = true, argv = [] as string[] } = {}) {
  const ready = Promise.withResolvers<undefined>();
  const windows = [];
  const electron = {
    app: Object.assign(new EventEmitter(), {
      requestSingleInstanceLock: () => hasLock,
      whenReady: () => ready.promise,
      quit: vi.fn(),
      addRecentDocument: vi.fn(),
    }),
    protocol: { registerSchemesAsPrivileged: vi.fn(), handle: vi.fn() },
    dialog: {
      showErrorBox: vi.fn(),
      showSaveDialog: vi.fn(async () => ({ filePath: '/chosen.csv' })),
      showOpenDialog: vi.fn(),
      showMessageBoxSync: vi.fn(),
      showMessageBox: vi.fn(async () => ({ response: 0 })),
    },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: (template) => template },
    BrowserWindow: class extends EventEmitter {
      options;
      webContents = Object.assign(new EventEmitter(), {
        ipc: new EventEmitter(),
        session: { setPermissionRequestHandler: vi.fn(), setSpellCheckerLanguages: vi.fn() },
        setWindowOpenHandler: vi.fn(),
        send: vi.fn(),
        reload: vi.fn(),
      });
      loadURL = vi.fn(async () => undefined);
      isDestroyed = () => false;
      isMinimized = () => false;
      show = vi.fn();
      focus = vi.fn();
      constructor(options) {
        super();
        this.options = options;
        windows.push(this);
      }
    },
  };
  const home = scratchFolder();
  startShell(electron as never, { bundle, folders: userFolders(home), argv });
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
  const answer = vi.fn();
  window.webContents.session.setPermissionRequestHandler.mock.calls[0][0](undefined, 'media', answer);
  expect(answer).toHaveBeenCalledWith(false);
  await vi.waitUntil(() => window.show.mock.calls.length);
});

test('a crashed page is reported, and loaded again', async () => {
  const { electron, becomeReady } = launch();
  const { webContents } = await becomeReady();
  webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await vi.waitUntil(() => webContents.reload.mock.calls.length);
  expect(electron.dialog.showMessageBox).toHaveBeenCalledOnce();
});

test('a page with unsaved edits closes only if the user says so', async () => {
  const { electron, becomeReady } = launch();
  const { webContents } = await becomeReady();
  const closes = [0, 1].map((button) => {
    const closing = { preventDefault: vi.fn() };
    electron.dialog.showMessageBoxSync.mockReturnValue(button);
    webContents.emit('will-prevent-unload', closing);
    return closing.preventDefault.mock.calls.length > 0;
  });
  expect(closes).toEqual([false, true]);
});

test("the menu bar follows the page's commands, and a click goes back to the page", async () => {
  const { electron, becomeReady } = launch();
  const { webContents } = await becomeReady();
  const open = { group: 'Project', title: 'Open…', key: '$mod+o', enabled: true };
  webContents.ipc.emit('menu', {}, [open]);
  const [bar] = electron.Menu.setApplicationMenu.mock.lastCall!;
  bar.find(({ label }) => label === 'File').submenu[0].click();
  expect(webContents.send).toHaveBeenCalledWith('menu', open);
});

test.each([
  ['$mod+o', 'CmdOrCtrl+O', 'CmdOrCtrl+O'],
  ['$mod+Shift+z', 'CmdOrCtrl+Shift+Z', undefined],
  ['Alt+Digit2', 'Alt+2', undefined],
  ['Shift+ArrowLeft', 'Shift+Left', undefined],
  ['Shift++', 'Shift+Plus', undefined],
  ['BracketLeft', '[', undefined],
  ['NumpadEnter', undefined, undefined],
])('the key %s is shown as %s, and on macOS as %s', (key, ...shown) => {
  const entries = [{ group: 'Video', title: 'Cut & keep', key, enabled: false }];
  const items = [false, true].map(
    (isMac) => menuTemplate(entries, vi.fn(), isMac).find(({ label }) => label === 'Tools')!.submenu![0].submenu[0],
  );
  expect(items).toMatchObject(shown.map((accelerator) => ({ label: 'Cut && keep', enabled: false, accelerator })));
});

test('a project opens from the arguments, and from those of a second instance, as a path or a URL', async () => {
  const folder = scratchFolder();
  const { electron, call, becomeReady } = launch({ argv: ['electron', '.', join(folder, 'first.footfall')] });
  const window = await becomeReady();
  const names = [(await call('state')).project.name];
  for (const named of ['second.footfall', pathToFileURL(join(folder, 'thé third.footfall')).href]) {
    electron.app.emit('second-instance', {}, ['electron', named, '--log-file=a.footfall'], folder);
    await vi.waitUntil(() => window.focus.mock.calls.length === names.length);
    names.push((await call('state')).project.name);
  }
  expect(names).toEqual(['first', 'second', 'thé third']);

  electron.app.emit('open-file', { preventDefault: vi.fn() }, join(folder, 'gone.footfall'));
  await vi.waitUntil(() => electron.dialog.showErrorBox.mock.calls.length);
  electron.app.emit('will-quit');
  expect(readdirSync(folder)).toHaveLength(3);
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
  electron.app.emit('open-file', { preventDefault: vi.fn() }, oldProject());
  await becomeReady();
  expect(await call('state')).toMatchObject({ project: { name: 'format-1' }, hasFileDialogs: true });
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
