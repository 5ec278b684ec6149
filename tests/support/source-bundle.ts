import { join, resolve } from 'node:path';
import { bundleAround } from '../../src/main/api/bundle.ts';
import { buildFolder } from './footfall.ts';

/** The built page, with a worker that runs the source. */
export const bundle = {
  ...bundleAround(join(buildFolder, 'main')),
  workerPath: resolve(import.meta.dirname, '../../src/main/jobs/worker.ts'),
};
