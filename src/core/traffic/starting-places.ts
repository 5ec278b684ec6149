import type { Random } from '../random.ts';
import type { Link } from './road-network.ts';

/** Metres between vehicles that are on the road from the start, and from the last to the end of the link. */
const LEAST_GAP = 3;

/**
 * Up to `count` places in the lanes from a spot to the next junction or end, the foremost first, and none across a
 * stop line or crosswalk. Each has an equal share of the road, and lies at random within it.
 */
export function placesAlong(
  { link, along: from }: { link: Link; along: number },
  count: number,
  length: number,
  random: Random,
): { lane: number; along: number }[] {
  const least = length + LEAST_GAP;
  const edges = [
    from,
    ...link.stops.flatMap(({ at, until }) => [at, until]),
    link.end ? link.giveWay : link.course.length,
  ];
  const spans = Array.from({ length: edges.length / 2 }, (_, i) => ({
    start: Math.max(from, edges[2 * i]),
    end: edges[2 * i + 1],
  })).filter(({ start, end }) => end - start >= least);
  const rowsAt = (spacing: number): number =>
    spans.reduce((sum, { start, end }) => sum + Math.floor((end - start) / spacing), 0);
  const rows = Math.ceil(count / link.lanes);
  let spacing = Math.max(least, link.course.length / Math.max(1, rows));
  while (spacing > least && rowsAt(spacing) < rows) spacing = Math.max(least, 0.97 * spacing);
  return spans
    .toReversed()
    .flatMap(({ start, end }) =>
      Array.from({ length: Math.floor((end - start) / spacing) * link.lanes }, (_, place) => ({
        lane: place % link.lanes,
        along: end - spacing * Math.floor(place / link.lanes) - least / 2 - 0.6 * random() * (spacing - least),
      })),
    )
    .slice(0, count);
}
