#!/usr/bin/env node
// The `footfall` command. It must start on Node 20, where the SQLite binding crashes, and then moves to a newer Node.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import module from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST_NODE = 22;
const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const cli = new URL('../out/main/cli.js', import.meta.url);

function fail(message) {
  console.error(`footfall: ${message}`);
  process.exit(1);
}

function bundledNode() {
  try {
    const folder = dirname(module.createRequire(import.meta.url).resolve('node/package.json'));
    return ['node.exe', 'node'].map((name) => join(folder, 'bin', name)).find((path) => existsSync(path));
  } catch {
    return undefined;
  }
}

if (!existsSync(cli)) fail('The app is not built; run "npm ci" in its folder.');

if (Number(process.versions.node.split('.')[0]) >= OLDEST_NODE) {
  module.enableCompileCache?.();
  await import(cli.href);
} else {
  const node =
    bundledNode() ??
    fail(`It needs Node ${OLDEST_NODE} or later; install that, or reinstall with install scripts allowed.`);
  const child = spawn(node, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' });
  // On Windows the console tells the child itself, and a signal from here would end it before it has closed its project.
  for (const signal of STOPS) process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  child.on('error', (error) => fail(`Cannot start ${node}: ${error.message}.`));
  child.on('exit', (code, signal) => {
    if (signal && !STOPS.includes(signal))
      console.error(
        `footfall: It crashed or was killed (${signal}); every confirmed edit is saved, so start it again.`,
      );
    process.exit(code ?? 128 + constants.signals[signal]);
  });
}
