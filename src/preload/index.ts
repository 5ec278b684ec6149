import { contextBridge, webUtils } from 'electron';

contextBridge.exposeInMainWorld('pathOfDroppedFile', (file: File): string => webUtils.getPathForFile(file));
