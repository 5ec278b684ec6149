import { join, resolve } from 'node:path';

const folder = process.env.FOOTFALL_DATASETS;

/** Tests on real recordings use `skipIf(!hasDatasets)`. */
export const hasDatasets = Boolean(folder);

export function dataset(path: string): string {
  return join(resolve(folder ?? ''), path);
}
