import { registered } from '../input-error.ts';
import { mean } from '../statistics.ts';
import { NeighbourIndex } from './neighbour-index.ts';

export interface Verdict {
  /** On the detector's own scale; higher is stranger. */
  strangeness: number;
  /** How much each feature adds to it. */
  blame: number[];
}

/** Judges one point. `admits` says which of the reference's points it may be compared with. */
export type Judge = (point: Float64Array, admits?: (index: number) => boolean) => Verdict;

export interface Detector {
  label: string;
  learn(reference: Float64Array[], settings: { k: number }): Judge;
}

const knn: Detector = {
  label: 'k-nearest neighbours',
  learn(reference, { k }) {
    const index = new NeighbourIndex(reference);
    return (point, admits) => {
      const neighbours = index.nearest(point, k, admits);
      return {
        strangeness: mean(neighbours.map(({ distance }) => distance)),
        blame: Array.from(point, (value, axis) =>
          mean(neighbours.map((near) => (value - reference[near.index][axis]) ** 2)),
        ),
      };
    };
  },
};

export const detectors: Record<string, Detector> = { knn };

export function detectorNamed(name: string): Detector {
  return registered(detectors, name, 'method');
}
