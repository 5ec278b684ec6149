import { spawn, spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Bundle } from '../api/bundle.ts';

/** Milliseconds. A window that fails sooner never opened. */
const START_UP = 5000;
const DOWNLOAD_PATIENCE = 600_000;

/** Runs the desktop window until it is closed. If it cannot start, gives the reason. */
export async function startDesktop(bundle: Bundle, projectPath?: string): Promise<string | undefined> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY)
    return 'there is no display';
  const entry = electronPackage();
  if (!entry) return 'Electron comes only with a checkout or an installer';
  const binary = electronBinary(entry);
  if (!binary) return "Electron's binary could not be downloaded";
  const started = Date.now();
  const window = spawn(binary, [bundle.packageFolder, ...(projectPath ? [resolve(projectPath)] : [])], {
    stdio: 'inherit',
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  return new Promise((done) => {
    window.once('error', (error) => done(error.message));
    window.once('exit', (code) =>
      done(code !== 0 && Date.now() - started < START_UP ? 'Electron failed to start' : undefined),
    );
  });
}

function electronPackage(): string | undefined {
  try {
    return createRequire(import.meta.url).resolve('electron');
  } catch {
    return undefined;
  }
}

/** Loading the package downloads the binary if it is missing and gives its path; a child process contains a failure. */
function electronBinary(entry: string): string | undefined {
  const script = 'console.log(require(process.argv[1]))';
  const { status, stdout } = spawnSync(process.execPath, ['-e', script, entry], {
    encoding: 'utf8',
    timeout: DOWNLOAD_PATIENCE,
  });
  return status === 0
    ? stdout
        .trim()
        .split(/[\r\n]+/)
        .at(-1)
    : undefined;
}
