import { colourOfTrack, type PopulationLook } from '../../../core/drawing/scenario-run.ts';
import type { RecordingOutline } from '../../../core/playback/outline.ts';
import type { Scenario, TimedEvent } from '../../../core/scenario/format.ts';
import { roadNetworkOf } from '../../../core/traffic/road-network.ts';
import { ROAD_PAINTS } from '../../../core/traffic/road-surface.ts';
import { spansOf } from '../../../core/traffic/signals.ts';
import { endOf, startOf, stretchesOf, type TimeSpan, type Track } from '../../../core/trajectories/recording.ts';
import { outlineLanes } from '../../playback/outline-lanes.ts';
import { theme } from '../../state/theme.svelte.ts';
import { type Lane, paintBar, trackLanes } from '../../timeline/lanes.ts';

/** Each person in their population's colour, and the stuck in red. */
export function crowdLanes(
  tracks: readonly Track[] | RecordingOutline,
  populations: PopulationLook[],
  stuck: { id: string }[] = [],
): Lane[] {
  const stuckIds = new Set(stuck.map(({ id }) => id));
  const colourOf = (id: string, traits: Pick<Track, 'population'>): string =>
    stuckIds.has(id) ? theme.colours.danger : colourOfTrack(populations, traits);
  if ('ids' in tracks) return outlineLanes(tracks, colourOf);
  return trackLanes(tracks, (strip, index) => {
    const track = tracks[index];
    const colour = colourOf(track.id, track);
    for (const stretch of stretchesOf(track)) paintBar(strip, { start: startOf(stretch), end: endOf(stretch) }, colour);
  });
}

/** When each event is on. */
export function eventLanes(events: TimedEvent[], span: TimeSpan): Lane[] {
  return events.map(({ name, times, every = Infinity }) => ({
    id: name,
    ...span,
    paint(strip) {
      for (const { from, until } of times) {
        const skipped = Math.max(0, Math.floor((span.start - until) / every));
        for (let start = from + (skipped && skipped * every); start < span.end; start += every)
          paintBar(strip, { start, end: start + until - from }, theme.colours.highlight);
      }
    },
  }));
}

/** What each light shows to each of its roads. */
export function lightLanes(scenario: Scenario, span: TimeSpan): Lane[] {
  return scenario.lights.flatMap(({ id, name }) => {
    const signal = roadNetworkOf(scenario).signals.get(id);
    if (!signal) return [];
    return Array.from({ length: signal.phases }, (_, phase): Lane => ({
      id: signal.phases > 1 ? `${name}, road ${phase + 1}` : name,
      ...span,
      paint: (strip) => spansOf(signal, phase, span).forEach((lit) => paintBar(strip, lit, ROAD_PAINTS[lit.aspect])),
    }));
  });
}
