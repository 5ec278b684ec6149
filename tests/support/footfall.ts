import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

const root = resolve(import.meta.dirname, '../..');

/** FOOTFALL_BUILD names another folder than out/, for two builds side by side. */
export const buildFolder = resolve(root, process.env.FOOTFALL_BUILD ?? 'out');
export const cliPath = process.env.FOOTFALL_BUILD
  ? join(buildFolder, 'main/cli.js')
  : join(root, 'resources/launcher.js');

/** Runs the built command, as a user's script would. */
export function footfall(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** The `--json` summary of a command that must succeed. */
export function footfallJson(...args: string[]) {
  const { status, stdout, stderr } = footfall(...args, '--json');
  if (status !== 0) throw new Error(`footfall ${args.join(' ')} failed: ${stderr}`);
  return JSON.parse(stdout);
}

/** Serves the built app with `home` as its only folder. */
export async function serve(home: string, ...args: string[]) {
  const env = { ...process.env, FOOTFALL_HOME: home };
  const child = spawn(process.execPath, [cliPath, '--browser', '--no-open', ...args], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let errors = '';
  child.stderr.on('data', (piece) => (errors += piece));
  const ended = once(child, 'exit');
  const [url] = await Promise.race([
    once(createInterface(child.stdout), 'line'),
    ended.then(() => Promise.reject(new Error(errors))),
  ]);
  return { url: url as string, errors: () => errors, stop: async () => void (child.kill(), await ended) };
}
