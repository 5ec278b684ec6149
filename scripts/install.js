// Runs before `npm start`, `npm test` and `npm run bench`, so that each works in a fresh clone. Needs only Node 20.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its own copy of the lock file when an install has finished.
if (modified('node_modules/.package-lock.json') < modified('package-lock.json') - 2000) {
  console.error('Installing dependencies…');
  const { status } = spawnSync(
    process.execPath,
    [process.env.npm_execpath, 'ci', '--include=dev', '--loglevel=error'],
    { stdio: 'inherit' },
  );
  process.exit(status ?? 1);
}
