// Runs before `npm start`, `npm test` and `npm run bench`, so that each works in a fresh clone. Needs only Node 20.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modified = (path) => statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its own copy of the lock file when an install has finished.
const installed = modified('node_modules/.package-lock.json');
if (installed < modified('package-lock.json') - 2000) {
  console.error('Installing dependencies…');
  // "ci" empties node_modules, and with it the Node that runs this script, which Windows does not allow.
  const command = installed ? ['install', '--no-save'] : ['ci'];
  const { npm_node_execpath: node = process.execPath, npm_execpath: npm } = process.env;
  const { status } = spawnSync(node, [npm, ...command, '--include=dev', '--loglevel=error'], { stdio: 'inherit' });
  process.exit(status ?? 1);
}
