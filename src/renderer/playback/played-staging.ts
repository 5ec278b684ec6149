import { type Staging, stagingOf, troupesOf } from '../../core/figures/staging.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { RunReport } from '../../core/simulation/simulate.ts';
import type { RoadSurface } from '../../core/traffic/road-surface.ts';
import type { Played } from './played.svelte.ts';

/** That of a large run stays the same object while its people follow the clock, so that a 3D scene is built once. */
export function playedStaging(
  played: Played,
  populations: RunReport['populations'],
  floor: Point[][],
  roads: RoadSurface | undefined,
): Staging | undefined {
  const { value, windows } = played;
  if (!value) return undefined;
  const staging = stagingOf({ ...value, tracks: windows ? [] : played.tracks }, populations, floor, roads);
  if (!windows) return staging;
  let last = { tracks: [] as unknown, troupes: staging.troupes };
  const grouped = (tracks: Played['tracks']): Staging['troupes'] => {
    if (last.tracks !== tracks) last = { tracks, troupes: troupesOf(tracks, populations) };
    return last.troupes;
  };
  return {
    ...staging,
    get troupes() {
      return grouped(windows.tracks);
    },
    windows: {
      span: value.span,
      timeShown: () => windows.time,
      troupesAt: async (time) => grouped(await windows.tracksAt(time)),
    },
  };
}
