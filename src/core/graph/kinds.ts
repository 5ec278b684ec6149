import { endOf, type Recording, startOf, stretchesOf, type Track } from '../trajectories/recording.ts';

/** A file may give any word as a kind, such as "child", so it is the riders that are listed. */
const ON_WHEELS =
  /^((motor|bi)?(cycl(e|ist)|biker?)|skate(r|boarder)|scooter|car|cart|bus|truck|lorry|van|tram|vehicle|veh)s?$/i;

export function isOnWheels({ kind = '' }: Track): boolean {
  return ON_WHEELS.test(kind.trim());
}

/** How long people of each kind are seen, summed over all of them. */
export function secondsByKind(recordings: readonly Recording[]): Record<string, number> {
  const tracks = recordings.flatMap((recording) => recording.tracks);
  return Object.fromEntries(
    [...Map.groupBy(tracks, ({ kind }) => kind ?? 'walker')].map(([kind, alike]) => [
      kind,
      alike.flatMap(stretchesOf).reduce((sum, stretch) => sum + endOf(stretch) - startOf(stretch), 0),
    ]),
  );
}
