import { join } from 'node:path';
import type * as Electron from 'electron';
import { MENU_CHANNEL, type MenuEntry } from '../../core/native-menu.ts';
import type { Bundle } from '../api/bundle.ts';
import { menuTemplate } from './menu.ts';

export type WindowParts = Pick<typeof Electron, 'BrowserWindow' | 'dialog' | 'Menu'>;

/** The one window, which can show only the page at `address`, with that page's commands as its menus. */
export function createWindow(
  { BrowserWindow, dialog, Menu }: WindowParts,
  bundle: Bundle,
  address: string,
): Electron.BrowserWindow {
  const showMenu = (entries: MenuEntry[]): void => {
    const choose = (entry: MenuEntry): void => window.webContents.send(MENU_CHANNEL, entry);
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(entries, choose, process.platform === 'darwin')));
  };
  showMenu([]);
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    // Shown once it has been drawn, or it would flash white in the dark theme.
    show: false,
    icon: join(bundle.packageFolder, 'resources', process.platform === 'win32' ? 'icon.ico' : 'icon.png'),
    webPreferences: {
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
      preload: bundle.preloadPath,
    },
  });
  const { webContents } = window;
  // Electron grants a page whatever it asks for, and fetches dictionaries even when a window checks no spelling.
  webContents.session.setPermissionRequestHandler((_, __, answer) => answer(false));
  webContents.session.setSpellCheckerLanguages([]);
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.ipc.on(MENU_CHANNEL, (_, entries: MenuEntry[]) => showMenu(entries));
  // The page objects to closing while edits are on their way. Unanswered, that would keep the window open without a word.
  webContents.on('will-prevent-unload', (event) => {
    const message = 'Your last edit is still being saved.';
    if (dialog.showMessageBoxSync(window, { type: 'warning', message, buttons: ['Wait', 'Close anyway'] }) === 1)
      event.preventDefault();
  });
  webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return;
    const asking = dialog.showMessageBox(window, {
      type: 'error',
      message: `The window stopped (${reason}).`,
      detail: 'Every confirmed edit is saved.',
      buttons: ['Open it again', 'Quit'],
    });
    void asking.then(({ response }) => (response === 0 ? webContents.reload() : window.destroy()));
  });
  // Not on ready-to-show, which never comes on some Wayland desktops.
  window
    .loadURL(address)
    .catch(({ message }) => dialog.showErrorBox('The window cannot be loaded', message))
    .finally(() => window.isDestroyed() || window.show());
  return window;
}
