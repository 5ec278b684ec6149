import { magnitude } from '../../geometry/point.ts';
import { quantileOfSorted, sorted } from '../../statistics.ts';
import { decimal } from '../lines.ts';
import type { Stated, WritableFormat } from './format.ts';
import { ALWAYS_METRES, hasColumns, readNumberTable } from './number-table.ts';
import { benchmarkRows } from './numbered-tracks.ts';

const COLUMNS = ['frame', 'id', 'x', 'z', 'y', 'vx', 'vz', 'vy'];
/** People whose steps are enough to work out the frame rate. */
const WITNESSES = 500;

export const eth: WritableFormat = {
  label: 'ETH obsmat',
  extension: 'txt',
  countsFrames: true,
  recognises: ({ table }) => hasColumns(table, COLUMNS),
  read(source, facts) {
    const witnesses = new Map<string, number[][]>();
    const content = readNumberTable(source, facts, COLUMNS, (row, id) => {
      if (!witnesses.has(id) && witnesses.size < WITNESSES) witnesses.set(id, []);
      witnesses.get(id)?.push([0, 2, 4, 5, 7].map((column) => row.number(column, COLUMNS[column])));
    });
    return { ...content, fps: agreedRate([...witnesses.values()].flatMap(ratesOf)), unit: ALWAYS_METRES };
  },
  write(recording, fps) {
    const { rows, notes } = benchmarkRows(recording, fps);
    function* text(): Generator<string> {
      for (const { frame, id, x, y, vx, vy } of rows)
        yield `${frame} ${id} ${[x, 0, y, vx, 0, vy].map((value) => decimal(value, 6)).join(' ')}\n`;
    }
    return { text: text(), notes };
  },
};

/** m/s ÷ m/frame, for each step of one person. Slow steps are mostly click noise. */
function ratesOf(rows: number[][]): number[] {
  return rows
    .sort(([a], [b]) => a - b)
    .slice(1)
    .flatMap(([frame, x, y, vx, vy], previous) => {
      const [frameBefore, xBefore, yBefore, vxBefore, vyBefore] = rows[previous];
      const moved = magnitude(x - xBefore, y - yBefore);
      return moved > 0.2 ? [(magnitude(vx + vxBefore, vy + vyBefore) / 2 / moved) * (frame - frameBefore)] : [];
    });
}

/** The file has no frame rate, but its velocities fix one when they agree with its steps on a whole number. */
function agreedRate(rates: number[]): Stated<number> | undefined {
  const ascending = sorted(rates);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(ascending, share));
  const value = Math.round(middle);
  const agreed = rates.length >= 10 && value > 0 && high - low < 0.1 * value && Math.abs(middle - value) < 0.25;
  return agreed ? { value, source: "worked out from the file's velocities" } : undefined;
}
