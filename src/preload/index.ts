import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { MENU_CHANNEL, type MenuEntry, type NativeMenu } from '../core/native-menu.ts';

contextBridge.exposeInMainWorld('pathOfDroppedFile', (file: File): string => webUtils.getPathForFile(file));

contextBridge.exposeInMainWorld('nativeMenu', {
  show: (entries) => ipcRenderer.send(MENU_CHANNEL, entries),
  onChoice(listener) {
    // The event stays here: through it the page could reach every channel.
    const relay = (_: unknown, entry: MenuEntry): void => listener(entry);
    ipcRenderer.on(MENU_CHANNEL, relay);
    return () => void ipcRenderer.off(MENU_CHANNEL, relay);
  },
} satisfies NativeMenu);
