import type { Point } from '../../geometry/point.ts';
import { noProgress } from '../../progress.ts';
import { placer } from '../axes.ts';
import { kOfEachAxis } from '../detectors/connectivity.ts';
import { pdaParameters } from '../detectors/pda.ts';
import { STRANGER } from '../neighbour-index.ts';
import type { Heatmap, ScoredSegment } from '../outliers.ts';
import { depthAmong } from './depth.ts';
import { drawDyads, dyadMaker } from './dyads.ts';
import { paretoFronts } from './fronts.ts';

/** The dyads and fronts of two of a heatmap's axes, as figure 5.9 shows them. Places are in spreads. */
export interface DyadPlane {
  fronts: Point[][];
  /** The dyads that a segment forms with its neighbours, each with its depth. */
  dyadsOf(segment: ScoredSegment): (Point & { depth: number })[];
}

export function dyadPlane({ axes, examples, isOwnReference }: Heatmap, pair: [number, number]): DyadPlane {
  const place = placer(pair.map((axis) => axes[axis]));
  const pointOf = ({ values, fullness }: Pick<ScoredSegment, 'values' | 'fullness'>): Float64Array =>
    place({ values: pair.map((axis) => values[axis]), fullness });
  const known = { points: examples.map(pointOf), people: examples.map(({ track }) => track) };
  const dyads = drawDyads(known, pdaParameters.dyads.default);
  const fronts = paretoFronts(dyads, noProgress);
  const depthOf = depthAmong(dyads, fronts);
  const pairUp = dyadMaker(known, kOfEachAxis(known, 0));
  return {
    fronts: fronts.map((front) => front.map((at) => ({ x: dyads.values[at], y: dyads.values[at + 1] }))),
    dyadsOf(segment) {
      const { values } = pairUp(pointOf(segment), isOwnReference ? segment.track : STRANGER);
      return Array.from({ length: values.length / 2 }, (_, n) => ({
        x: values[2 * n],
        y: values[2 * n + 1],
        depth: depthOf(values, 2 * n),
      }));
    },
  };
}
