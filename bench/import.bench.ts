// `footfall import` on large files, from the start of the process to its end, beside Papa Parse only parsing them.
import { spawnSync } from 'node:child_process';
import { rmSync, statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { count } from '../src/core/facts.ts';
import { inBlocks } from '../src/main/files/write-file.ts';
import { cliPath } from '../tests/support/footfall.ts';
import { scratchFolder } from '../tests/support/scratch.ts';
import { type Figure, timed } from './report.ts';

const PRESENT = 200;
const FRAMES_EACH = 500;

const LAYOUTS = {
  CSV: {
    header: 'id,t,x,y\n',
    row: (id: number, frame: number, x: string, y: string) => `${id},${frame / 25},${x},${y}\n`,
  },
  'Jülich text': {
    header: '# framerate: 25 fps\n# id frame x/m y/m z/m\n',
    row: (id: number, frame: number, x: string, y: string) => `${id}\t${frame}\t${x}\t${y}\t1.76\n`,
  },
};

/** Frame by frame, as a tracker writes them, so that the rows must be sorted by person. */
function* rowsOf(layout: keyof typeof LAYOUTS, rows: number): Generator<string> {
  yield LAYOUTS[layout].header;
  for (let n = 0; n < rows; n++) {
    const [frame, lane] = [Math.floor(n / PRESENT), n % PRESENT];
    const id = Math.floor(frame / FRAMES_EACH) * PRESENT + lane;
    const [x, y] = [(frame % FRAMES_EACH) * 0.052 + Math.sin(id), lane * 0.7 + 0.1 * Math.sin(frame / 9)];
    yield LAYOUTS[layout].row(id, frame, x.toFixed(6), y.toFixed(6));
  }
}

const USAGE = 'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';
const PEER = `
  const columns = [[], [], [], []];
  require('papaparse').parse(require('fs').createReadStream(process.argv[1]), {
    dynamicTyping: true, comments: '#', step: ({ data }) => columns.forEach((column, n) => column.push(data[n])),
  });`;

async function cost(...args: string[]): Promise<string> {
  const run = () =>
    spawnSync(process.execPath, ['--import', USAGE, ...args], { encoding: 'utf8', cwd: import.meta.dirname });
  const { result, seconds } = await timed(run);
  if (result.status !== 0) throw new Error(result.stderr);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(result.stderr.trim().split('\n').at(-1) ?? '');
  return `${seconds.toFixed(1)} s (CPU ${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s), ${count(Math.round(maxRSS * 1.024e-3))} MB`;
}

export default async function importBenchmark(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [layout, millions] of [
    ['CSV', 1],
    ['Jülich text', 1],
    ['CSV', 10],
  ] as const) {
    const folder = scratchFolder();
    const file = join(folder, 'tracks.txt');
    await writeFile(file, inBlocks(rowsOf(layout, millions * 1e6)));
    figures.push({
      name: `Import ${millions} million rows of ${layout} (${Math.round(statSync(file).size / 1e6)} MB)`,
      value: await cost(cliPath, 'import', join(folder, 'p.footfall'), file, '--as', 'crowd'),
      peer: `Papa Parse alone: ${await cost('-e', PEER, file)}`,
      target: `${3 * millions} s, ${count(500 * millions)} MB`,
    });
    rmSync(folder, { recursive: true });
  }
  return figures;
}
