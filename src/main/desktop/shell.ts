import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Electron from 'electron';
import { messageOf } from '../../core/input-error.ts';
import type { Bundle } from '../api/bundle.ts';
import { createHandler } from '../api/handler.ts';
import { Session } from '../api/session.ts';
import type { UserFolders } from '../files/user-folders.ts';
import { chooseFile } from './choose-file.ts';
import { createWindow, type WindowParts } from './window.ts';

type Shell = WindowParts & Pick<typeof Electron, 'app' | 'protocol'>;

const SCHEME = 'app';

/** Electron is passed in, so that a test can stand in for it. */
export function startShell(
  electron: Shell,
  { bundle, folders, argv }: { bundle: Bundle; folders: UserFolders; argv: string[] },
): void {
  const { app, dialog, protocol } = electron;
  if (!app.requestSingleInstanceLock()) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);

  let window: Electron.BrowserWindow | undefined;
  const session = new Session({
    workerPath: bundle.workerPath,
    folders,
    chooseFile: async (choice) => window && chooseFile(dialog, window, choice),
    onOpen: (path) => app.addRecentDocument(path),
  });
  /** A command line may name a new project. The system names only files that it believes to exist. */
  const open = (path: string | undefined, options: { create: boolean }): void => {
    try {
      if (path) session.open(path, options);
      session.announceChanges();
    } catch (error) {
      dialog.showErrorBox('The project cannot be opened', messageOf(error));
    }
  };
  const comeForward = (): void => {
    if (window?.isMinimized()) window.restore();
    window?.focus();
  };

  // No top-level await: Electron does not become ready until the entry module has finished.
  const ready = app.whenReady().then(() => {
    protocol.handle(SCHEME, createHandler(session, bundle.pageFolder));
    open(projectIn(argv, process.cwd()), { create: true });
    window = createWindow(electron, bundle, `${SCHEME}://footfall/`);
    // Windows sends no will-quit when it shuts down.
    window.on('session-end', () => session.closeProject());
  });

  // macOS sends this before the app is ready when a file is double-clicked.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void ready.then(() => open(path, { create: false })).then(comeForward);
  });
  app.on('second-instance', (_, otherArgv, workingFolder) => {
    void ready.then(() => open(projectIn(otherArgv, workingFolder), { create: true })).then(comeForward);
  });
  app.on('window-all-closed', () => {
    window = undefined;
    app.quit();
  });
  // Electron does not wait for a promise here. The project is closed before the first one.
  app.on('will-quit', () => void session.close((warning) => dialog.showErrorBox('Footfall', warning)));
}

/** Chromium reorders the arguments and adds switches, and Linux's file managers may give a URL. */
function projectIn(argv: string[], workingFolder: string): string | undefined {
  const named = argv.findLast((argument) => /^(?!--).*\.footfall$/i.test(argument));
  return named && resolve(workingFolder, named.startsWith('file:///') ? fileURLToPath(named) : named);
}
