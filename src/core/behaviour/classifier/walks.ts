import { angleFrom, WALKING } from '../../analysis/motion.ts';
import { CellList } from '../../geometry/cell-list.ts';
import { magnitude } from '../../geometry/point.ts';
import type { Progress } from '../../progress.ts';
import type { Track } from '../../trajectories/recording.ts';
import { resample, type SampledStretch } from '../../trajectories/resample.ts';
import { sweep } from '../../trajectories/sweep.ts';

/** Seconds. About one pace, so that the sway of a body is not read as turning, whatever the recording's own rate. */
export const STEP = 0.5;
/** Metres. Someone with nobody nearer counts as this far from the nearest. */
export const FAR = 5;
/** How many of the nearest are remembered in each step, as those who might be a companion. */
const KEPT = 4;

/** An unbroken stretch of a track. Step i leads from sample i to the next. */
export interface Walk extends SampledStretch {
  /** For each step, in m/s. */
  vx: Float64Array;
  vy: Float64Array;
  speed: Float64Array;
  /** Degrees a second to either side; 0 while standing, when a direction is only noise. */
  turning: Float64Array;
  /** Metres to the nearest other person as the step begins. */
  spacing: Float64Array;
  /** For each step, the indices of the nearest other walks, nearest first. */
  nearest: number[][];
}

/** Everyone's motion on one clock, with who is near to whom. */
export function walksOf(tracks: readonly Track[], progress: Progress): Walk[] {
  const walks = resample(tracks, STEP)
    .filter(({ x }) => x.length > 1)
    .map(withMotion);
  const stays = walks.map(({ firstStep, speed }) => ({ firstStep, steps: speed.length }));
  const [x, y] = [new Float64Array(walks.length), new Float64Array(walks.length)];
  const cells = new CellList(x, y, FAR / 2);
  for (const { present, ages, done } of sweep(stays)) {
    progress(done, 'Finding neighbours');
    for (const w of present) {
      x[w] = walks[w].x[ages[w]];
      y[w] = walks[w].y[ages[w]];
    }
    cells.fill(present);
    for (const w of present) {
      const gapTo = (other: number): number => magnitude(x[other] - x[w], y[other] - y[w]);
      // In a dense crowd the first, small search is enough.
      let found = cells.search(w, FAR / 4);
      if (found < KEPT) found = cells.search(w, FAR);
      const nearest = [...cells.found.subarray(0, found)].sort((a, b) => gapTo(a) - gapTo(b)).slice(0, KEPT);
      walks[w].nearest.push(nearest);
      if (found > 0) walks[w].spacing[ages[w]] = gapTo(nearest[0]);
    }
  }
  return walks;
}

function withMotion(stretch: SampledStretch): Walk {
  const rate = (along: Float64Array): Float64Array => along.subarray(1).map((to, i) => (to - along[i]) / STEP);
  const [vx, vy] = [rate(stretch.x), rate(stretch.y)];
  const speed = vx.map((_, i) => magnitude(vx[i], vy[i]));
  const turning = speed.map((now, i) =>
    i > 0 && Math.min(speed[i - 1], now) >= WALKING
      ? Math.abs(angleFrom(vx[i - 1], vy[i - 1], vx[i], vy[i])) / STEP
      : 0,
  );
  return { ...stretch, vx, vy, speed, turning, spacing: speed.map(() => FAR), nearest: [] };
}
