// Runs before `npm start`, `npm test`, `npm run bench` and the build of a package, so that each works in a fresh clone.
// Needs only Node 20.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const { env } = process;
const modified = (path) => statSync(new URL(`../${path}`, import.meta.url), { throwIfNoEntry: false })?.mtimeMs ?? 0;

const isFresh = !modified('node_modules/electron-vite');
// npm writes its own copy of the lock file when an install has finished. "prepare" is itself the end of an install.
const isStale =
  env.npm_lifecycle_event !== 'prepare' &&
  modified('node_modules/.package-lock.json') < modified('package-lock.json') - 2000;

// Without that option npm links the global folder to its passing clone, and the install is lost with it.
if (isFresh && env._PACOTE_NO_PREPARE_ && env.npm_config_global === 'true' && env.npm_config_install_links !== 'true') {
  console.error('footfall: To install it globally from git, add --install-links to the command.');
  process.exit(1);
}

if (isFresh || isStale) {
  console.error('Installing dependencies…');
  // "ci" empties node_modules, and with it the Node that runs this script, which Windows does not allow.
  const command = isFresh ? ['ci'] : ['install', '--no-save'];
  // npm hands its own options down to a script, and they may be those of a global install or a dry run.
  const here = ['--global=false', '--location=project', '--prefix=.', '--dry-run=false'];
  const args = [env.npm_execpath, ...command, ...here, '--include=dev', '--loglevel=error'];
  process.exit(spawnSync(env.npm_node_execpath ?? process.execPath, args, { stdio: 'inherit' }).status ?? 1);
}
