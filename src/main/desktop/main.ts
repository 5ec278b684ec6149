// The entry point under Electron, and the only file that loads it.
import electron from 'electron';
import { bundleAround } from '../api/bundle.ts';
import { userFolders } from '../files/user-folders.ts';
import { startShell } from './shell.ts';

startShell(electron, { bundle: bundleAround(import.meta.dirname), folders: userFolders(), argv: process.argv });
