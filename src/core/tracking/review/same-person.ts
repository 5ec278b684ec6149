import { type Bounds, magnitude } from '../../geometry/point.ts';
import type { FrameSpan } from '../person.ts';
import { addToRuns, type Check, framesText } from './check.ts';
import { BLOCK, blockOf, type Path } from './path.ts';

/** Metres. Two bodies are never this close, even arm in arm. */
const TOO_CLOSE = 0.25;
/** Seconds. People who pass each other can seem that close for a moment. */
const LONG_ENOUGH = 1;

export const samePerson: Check = {
  label: 'Two tracks on one person',
  ofPair(a, b, { times, solved }) {
    const [first, last] = [Math.max(a.first, b.first), Math.min(a.last, b.last)];
    const runs: FrameSpan[] = [];
    for (let block = blockOf(first); block <= blockOf(last); block++) {
      if (!overlap(a.blocks[block - blockOf(a.first)], b.blocks[block - blockOf(b.first)])) continue;
      const end = Math.min(last, (block + 1) * BLOCK - 1);
      for (let frame = Math.max(first, block * BLOCK); frame <= end; frame++) {
        if (metresApart(a, b, frame) < TOO_CLOSE) addToRuns(runs, frame, times);
      }
    }
    return runs.flatMap((run) => {
      let seconds = 0;
      for (let frame = run.first + 1; frame <= run.last; frame++) {
        if (metresApart(a, b, frame) < TOO_CLOSE) seconds += times[frame] - times[frame - 1];
      }
      if (seconds < LONG_ENOUGH) return [];
      const closeness = `within ${solved ? '' : 'about '}${TOO_CLOSE} m of each other for ${seconds.toFixed(1)} s`;
      const message = `People ${a.person.id} and ${b.person.id} are ${closeness}, in ${framesText(run)}.`;
      return [{ ...run, frame: run.first, message }];
    });
  },
};

function overlap(a: Bounds, b: Bounds): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

function metresApart(a: Path, b: Path, frame: number): number {
  const i = frame - a.first;
  const j = frame - b.first;
  return magnitude(a.x[i] - b.x[j], a.y[i] - b.y[j]) / Math.min(a.metre[i], b.metre[j]);
}
