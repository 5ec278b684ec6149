import { magnitude } from '../../geometry/point.ts';
import { quantileOfSorted, sorted } from '../../statistics.ts';
import { decimal } from '../lines.ts';
import type { Stated, TrajectoryFormat } from './format.ts';
import { leadingRows, readNumberTable } from './number-table.ts';
import { benchmarkRows } from './numbered-tracks.ts';

const COLUMNS = ['frame', 'id', 'x', 'z', 'y', 'vx', 'vz', 'vy'];

export const eth: TrajectoryFormat = {
  label: 'ETH obsmat',
  extension: 'txt',
  countsFrames: true,
  recognises: (head) => leadingRows(head)[0]?.length === COLUMNS.length,
  read(text) {
    const previousRow = new Map<number, number[]>();
    const rates: number[] = [];
    const content = readNumberTable(text, COLUMNS, (row) => {
      const [frame, id, x, , y, vx, , vy] = row;
      const before = previousRow.get(id);
      previousRow.set(id, row);
      const moved = before ? magnitude(x - before[2], y - before[4]) : 0;
      // m/s ÷ m/frame. Slow steps are mostly click noise.
      if (before && moved > 0.2)
        rates.push((magnitude(vx + before[5], vy + before[7]) / 2 / moved) * Math.abs(frame - before[0]));
    });
    return { ...content, fps: agreedRate(rates), unit: { value: 'm', source: 'as this format always is' } };
  },
  write(recording, fps) {
    const { rows, notes } = benchmarkRows(recording.tracks, fps);
    const text = rows.map(
      ({ frame, id, x, y, vx, vy }) =>
        `${frame} ${id} ${[x, 0, y, vx, 0, vy].map((value) => decimal(value, 6)).join(' ')}\n`,
    );
    return { text, notes };
  },
};

/** The file has no frame rate, but its velocities fix one when they agree with its steps on a whole number. */
function agreedRate(rates: number[]): Stated<number> | undefined {
  const ascending = sorted(rates);
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => quantileOfSorted(ascending, share));
  const value = Math.round(middle);
  const agreed = rates.length >= 10 && value > 0 && high - low < 0.1 * value && Math.abs(middle - value) < 0.25;
  return agreed ? { value, source: "worked out from the file's velocities" } : undefined;
}
