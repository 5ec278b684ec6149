const FALLBACK_FPS = 25;

/** The median step between rising timestamps, or undefined if there is none. */
export function usualStep(stamps: ArrayLike<number>): number | undefined {
  const steps = Float64Array.from({ length: stamps.length - 1 }, (_, i) => stamps[i + 1] - stamps[i])
    .filter((step) => step > 0)
    .sort();
  return steps[steps.length >> 1];
}

/** Rising seconds from the first frame, and the number of frames whose timestamp was of no use. */
export function timesOfStamps(
  stamps: Float64Array,
  secondsPerTick: number,
  claimedFps = FALLBACK_FPS,
): { times: Float64Array; estimated: number } {
  const step = usualStep(stamps) ?? 1 / claimedFps / secondsPerTick;
  const ticks = new Float64Array(stamps.length);
  let origin = stamps[0] || 0;
  let estimated = 0;
  for (let frame = 1; frame < stamps.length; frame++) {
    const previous = ticks[frame - 1];
    ticks[frame] = stamps[frame] - origin;
    if (ticks[frame] > previous) continue;
    estimated++;
    // A repeated stamp gets a time before the next one; a clock that was set back carries on from where it was.
    const next = stamps[frame + 1] - origin;
    const isRepeat = stamps[frame] === stamps[frame - 1];
    if (next > previous) ticks[frame] = (previous + next) / 2;
    else ticks[frame] = previous + (isRepeat ? step / 100 : step);
    if (!(next > previous) && stamps[frame] < stamps[frame - 1]) origin = stamps[frame] - ticks[frame];
  }
  return { times: ticks.map((tick) => tick * secondsPerTick), estimated };
}

/** The header's rate where the frames bear it out, as it is free of the clock's rounding; otherwise their mean rate. */
export function meanFps(times: Float64Array, secondsPerTick: number, claimedFps: number | undefined): number {
  const steps = times.length - 1;
  if (steps === 0) return claimedFps ?? FALLBACK_FPS;
  const tolerance = Math.min(secondsPerTick, 0.001) * 1.001;
  return claimedFps && Math.abs(steps / claimedFps - times[steps]) <= tolerance ? claimedFps : steps / times[steps];
}
