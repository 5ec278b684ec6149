import { join } from 'node:path';

/** Where the built parts of the app are. Passed in, because tests run the source and the app runs the build. */
export interface Bundle {
  packageFolder: string;
  pageFolder: string;
  workerPath: string;
  preloadPath: string;
}

/** `mainFolder` is out/main. */
export function bundleAround(mainFolder: string): Bundle {
  return {
    packageFolder: join(mainFolder, '..', '..'),
    pageFolder: join(mainFolder, '..', 'renderer'),
    workerPath: join(mainFolder, 'worker.js'),
    preloadPath: join(mainFolder, '..', 'preload', 'index.cjs'),
  };
}
