import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Test workers can be ended without warning, so the runner removes their scratch folders. */
export default function setup() {
  const root = (process.env.FOOTFALL_TEST_SCRATCH = mkdtempSync(join(tmpdir(), 'footfall-tests-')));
  return () => rmSync(root, { recursive: true, force: true });
}
