import { spawnSync } from 'node:child_process';

/** Runs a script that reads JSON and prints JSON. Undefined where no Python has what it imports. */
export function scikitLearn<Output>(script: string, input: unknown): Output | undefined {
  for (const python of ['python3', '/usr/bin/python3']) {
    const { status, stdout } = spawnSync(python, ['-c', script], {
      input: JSON.stringify(input),
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    if (status === 0) return JSON.parse(stdout);
  }
  return undefined;
}
