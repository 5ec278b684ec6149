import type { Point } from '../geometry/point.ts';
import type { Population, Scenario } from '../scenario/format.ts';
import { RECORDED } from '../simulation/cast.ts';
import type { Track } from '../trajectories/recording.ts';
import { BODY_RADIUS } from './crowd.ts';
import { type Pen, strokePath, toScreen, traceDisc, type View } from './pen.ts';

export type PopulationLook = Pick<Population, 'id' | 'name' | 'colour'>;

/** As a run of the scenario will list them. */
export function populationLooks({ populations, recorded }: Scenario): PopulationLook[] {
  return [...populations, ...(recorded ? [{ id: RECORDED, name: 'Recorded people', colour: recorded.colour }] : [])];
}

export function colourOfTrack(
  populations: readonly PopulationLook[],
  { population }: Pick<Track, 'population'>,
): string {
  return (populations.find(({ id }) => id === population) ?? populations[0]).colour;
}

export function tracksByColour(populations: readonly PopulationLook[], tracks: readonly Track[]): [string, Track[]][] {
  return [...Map.groupBy(tracks, (track) => colourOfTrack(populations, track))];
}

/** A crossed ring where each was left. */
export function paintStuck(pen: Pen, view: View, places: readonly Point[], colour: string): void {
  const radius = Math.max(5, BODY_RADIUS * view.scale + 2);
  const arm = radius / 2;
  for (const place of places) {
    const { x, y } = toScreen(view, place);
    strokePath(pen, colour, 1.5, () => {
      traceDisc(pen, { x, y }, radius);
      for (const side of [-arm, arm]) {
        pen.moveTo(x - arm, y - side);
        pen.lineTo(x + arm, y + side);
      }
    });
  }
}
