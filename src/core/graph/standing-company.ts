import { CellList } from '../geometry/cell-list.ts';
import { positionAt, type Recording } from '../trajectories/recording.ts';
import { type Examples, WALKING_SPEED } from './graph.ts';

/** Metres between the centres of people who stand together. */
const TOGETHER = 1.5;

/** For each example of someone who stands: how many others stand with them. */
export function standingCompanyOf(
  { speed, recording, track, time }: Examples,
  recordings: readonly Recording[],
): Uint8Array {
  const company = new Uint8ClampedArray(speed.length);
  const standing = Array.from(speed.keys()).filter((example) => speed[example] < WALKING_SPEED);
  const x = new Float64Array(standing.length);
  const y = new Float64Array(standing.length);
  const cells = new CellList(x, y, TOGETHER);
  standing.forEach((example, i) => {
    const place = positionAt(recordings[recording[example]].tracks[track[example]], time[example]);
    if (place) [x[i], y[i]] = [place.x, place.y];
  });
  for (const moment of Map.groupBy(standing.keys(), (i) => `${recording[standing[i]]} ${time[standing[i]]}`).values()) {
    cells.fill(moment);
    for (const i of moment) company[standing[i]] = cells.search(i, TOGETHER);
  }
  return Uint8Array.from(company);
}
