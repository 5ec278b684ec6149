// Installs the committed tree as strangers would, on the Node that runs npm, with no ffmpeg or Chromium on PATH.
// `npm run check:packaging` does every check; `npm run check:packaging -- tarball git` those named. It takes minutes.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';

const systemNode = process.env.npm_node_execpath ?? assert.fail('Start this with "npm run check:packaging".');
assert(process.platform !== 'win32', 'This check needs Linux or macOS.');

const scratch = mkdtempSync(join(tmpdir(), 'footfall-packaging-'));
const clone = join(scratch, 'clone');

/** One folder of links to every program on PATH, but for those that a stranger may lack. */
function barePath(): string {
  const bare = emptyFolder('programs');
  const programs = new Map<string, string>();
  const folders = [dirname(systemNode), ...(process.env.PATH ?? '').split(delimiter)];
  for (const folder of folders.filter((one) => existsSync(one) && !one.includes('node_modules'))) {
    for (const name of readdirSync(folder).filter((one) => !/^(ffmpeg|ffprobe|chrom|google-chrome)/.test(one)))
      if (!programs.has(name)) programs.set(name, resolve(folder, name));
  }
  for (const [name, path] of programs) symlinkSync(path, join(bare, name));
  return bare;
}

const OURS = /^(FOOTFALL_|FFMPEG_|npm_(package|lifecycle|config_(local_)?prefix)|(WAYLAND_)?DISPLAY$)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  PATH: barePath(),
  FOOTFALL_HOME: join(scratch, 'home'),
  npm_config_loglevel: 'error',
  npm_config_cache: join(scratch, 'npm-cache'),
};

function run(folder: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd: folder, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function emptyFolder(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

async function checkServing(folder: string, program: string, ...args: string[]): Promise<void> {
  const server = spawn(program, args, { cwd: folder, env, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  let address = '';
  for await (address of createInterface(server.stdout)) if (address.startsWith('http://127.0.0.1:')) break;
  assert.match(address, /^http/, 'The app printed no address.');
  try {
    const url = new URL(address);
    const page = await (await fetch(url)).text();
    assert((await fetch(new URL(/\/assets\/[\w-]+\.js/.exec(page)?.[0] ?? 'no script', url))).ok);
    const call = async (name: string, input: unknown): Promise<unknown> => {
      const response = await fetch(new URL(`/api/${name}${url.search}`, url), {
        method: 'POST',
        body: JSON.stringify(input),
      });
      return response.ok ? response.json() : assert.fail(await response.text());
    };
    // The sample needs the workers, SQLite, the canvas and ffmpeg.
    await call('jobResult', await call('createSample', {}));
  } finally {
    process.kill(-Number(server.pid));
    // Only once the app itself has ended, and not merely npm.
    server.stdout.resume();
    await once(server, 'close');
  }
  const left = readdirSync(join(env.FOOTFALL_HOME, 'projects')).filter((name) => /-(wal|shm)$/.test(name));
  assert.deepEqual(left, [], 'The app did not close its project.');
}

async function checkInstalled(footfall: string): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'study-'));
  const command = (line: string): string => run(folder, footfall, ...line.split(' '));
  cpSync(join(clone, 'tests', 'fixtures'), join(folder, 'old'), { recursive: true });
  command('export old/format-1.footfall street street.csv');
  command('import p.footfall street.csv --as street');
  command('build p.footfall street --as graph');
  command('scenario p.footfall --as replay --replay street');
  assert(JSON.parse(command('simulate p.footfall replay --as run --json')).arrived > 0);
  command('outliers p.footfall run --reference street --image heatmap.png');
  assert(existsSync(join(folder, 'heatmap.png')));
  await checkServing(folder, footfall, '--no-open');
}

const CHECKS: Record<string, () => Promise<void>> = {
  async clone() {
    assert.doesNotMatch(readFileSync(join(clone, 'package-lock.json'), 'utf8'), /"resolved":/);
    await checkServing(clone, 'npm', 'start');
  },
  async tests() {
    // One test that needs ffmpeg, and one that needs a browser. The rest is CI's work.
    run(clone, 'npm', 'run', 'pretest');
    console.log(run(clone, 'npm', 'exec', '--', 'vitest', 'run', 'tests/video/encode-video.test.ts'));
    console.log(run(clone, 'npm', 'exec', '--', 'playwright', 'test', 'project.spec.ts', '--grep', 'a bad file'));
  },
  async tarball() {
    const folder = emptyFolder('tarball');
    run(clone, 'npm', 'pack', '--pack-destination', folder);
    run(folder, 'npm', 'install', '--global', '--prefix', folder, join(folder, readdirSync(folder)[0]));
    await checkInstalled(join(folder, 'bin', 'footfall'));
  },
  async git() {
    const folder = emptyFolder('git');
    run(folder, 'npm', 'install', '--prefix', folder, `git+${pathToFileURL(clone)}`);
    await checkInstalled(join(folder, 'node_modules', '.bin', 'footfall'));
  },
  async 'git-global'() {
    const folder = emptyFolder('git-global');
    const install = ['install', '--global', '--prefix', folder, `git+${pathToFileURL(clone)}`];
    const refused = spawnSync('npm', install, { cwd: folder, env, encoding: 'utf8' });
    assert.match(refused.stderr, /add --install-links/);
    run(folder, 'npm', ...install, '--install-links');
    await checkInstalled(join(folder, 'bin', 'footfall'));
  },
  async builder() {
    const folder = emptyFolder('builder');
    run(folder, 'npm', 'install', '--prefix', folder, 'app-builder-lib@26', 'ajv@8');
    const require = createRequire(join(folder, 'package.json'));
    const validate = new (require('ajv'))({ strict: false }).compile(require('app-builder-lib/scheme.json'));
    const configuration = require(join(clone, 'electron-builder.json'));
    assert(validate(configuration), JSON.stringify(validate.errors));
    assert(!validate({ ...configuration, asr: false }), 'The schema lets anything pass.');
    for (const system of ['linux', 'mac', 'win']) assert(existsSync(join(clone, configuration[system].icon)));
  },
};

try {
  run(scratch, 'git', 'clone', '--quiet', resolve(import.meta.dirname, '..'), clone);
  console.log(`Node ${run(scratch, 'node', '--version').trim()}, npm ${run(scratch, 'npm', '--version').trim()}`);
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
    assert(name in CHECKS, `There is no check "${name}"; choose from ${Object.keys(CHECKS).join(', ')}.`);
    await CHECKS[name]();
    console.log(`${name}: passed`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
