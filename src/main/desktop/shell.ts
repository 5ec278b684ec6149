import { join, resolve } from 'node:path';
import type * as Electron from 'electron';
import { messageOf } from '../../core/input-error.ts';
import type { Bundle } from '../api/bundle.ts';
import { createHandler } from '../api/handler.ts';
import { type FileChoice, Session } from '../api/session.ts';
import type { UserFolders } from '../files/user-folders.ts';

type Shell = Pick<typeof Electron, 'app' | 'BrowserWindow' | 'dialog' | 'Menu' | 'protocol'>;

const SCHEME = 'app';

/** Electron is passed in, so that a test can stand in for it. */
export function startShell(
  electron: Shell,
  { bundle, folders, argv }: { bundle: Bundle; folders: UserFolders; argv: string[] },
): void {
  const { app, dialog, Menu, protocol } = electron;
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);

  let window: Electron.BrowserWindow | undefined;
  const session = new Session({
    workerPath: bundle.workerPath,
    folders,
    chooseFile: async (choice) => window && chooseFile(dialog, window, choice),
  });
  const open = (path: string | undefined): void => {
    try {
      if (path) session.open(path, { create: true });
      session.announceChanges();
    } catch (error) {
      dialog.showErrorBox('The project cannot be opened', messageOf(error));
    }
  };

  // No top-level await: Electron does not become ready until the entry module has finished.
  const ready = app.whenReady().then(() => {
    protocol.handle(SCHEME, createHandler(session, bundle.pageFolder));
    // The page has its own commands. macOS needs these menus for Quit and for copy and paste in a text field.
    Menu.setApplicationMenu(
      process.platform === 'darwin'
        ? Menu.buildFromTemplate([{ role: 'appMenu' }, { role: 'editMenu' }, { role: 'windowMenu' }])
        : null,
    );
    open(projectIn(argv, process.cwd()));
    window = createWindow(electron, bundle);
  });

  // macOS sends this before the app is ready when a file is double-clicked.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void ready.then(() => open(path));
  });
  app.on('second-instance', (_, otherArgv, workingFolder) => {
    void ready.then(() => {
      open(projectIn(otherArgv, workingFolder));
      if (window?.isMinimized()) window.restore();
      window?.focus();
    });
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', () => void session.close());
}

function projectIn(argv: string[], workingFolder: string): string | undefined {
  const path = argv.findLast((argument) => /\.footfall$/i.test(argument));
  return path && resolve(workingFolder, path);
}

function createWindow({ BrowserWindow }: Shell, bundle: Bundle): Electron.BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    webPreferences: { contextIsolation: true, sandbox: true, nodeIntegration: false, preload: bundle.preloadPath },
  });
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  void window.loadURL(`${SCHEME}://footfall/`);
  return window;
}

async function chooseFile(
  dialog: Shell['dialog'],
  window: Electron.BrowserWindow,
  choice: FileChoice,
): Promise<string | undefined> {
  const { mode, title, folder, name = '', extension } = choice;
  const options = {
    title,
    defaultPath: join(folder, name),
    filters: extension ? [{ name: `.${extension}`, extensions: [extension] }] : [],
  };
  if (mode === 'save')
    return (
      (
        await dialog.showSaveDialog(window, {
          ...options,
          properties: ['createDirectory', 'showOverwriteConfirmation'],
        })
      ).filePath || undefined
    );
  return (
    await dialog.showOpenDialog(window, { ...options, properties: [mode === 'folder' ? 'openDirectory' : 'openFile'] })
  ).filePaths[0];
}
