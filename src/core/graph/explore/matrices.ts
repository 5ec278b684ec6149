import { Perceiver } from '../../perception/perceiver.ts';
import { stateLength } from '../state.ts';
import { type Comparing, distanceBetweenRows, type Moments } from './moments.ts';

/** Row by row. */
export interface Matrix {
  rows: number;
  columns: number;
  values: Float32Array;
}

/** At most `most` of a person's moments, evenly spread. */
function sampledRows({ first }: Moments, person: number, most: number): number[] {
  const count = first[person + 1] - first[person];
  const kept = Math.min(count, most);
  return Array.from({ length: kept }, (_, n) => first[person] + Math.floor((n * count) / kept));
}

/** The thesis's figure 4.7: the distance of each of some moments from each of some others. */
export function distanceMatrix({ states }: Moments, down: number[], across: number[], comparing: Comparing): Matrix {
  const distance = distanceBetweenRows(comparing);
  const values = new Float32Array(down.length * across.length);
  down.forEach((a, row) =>
    across.forEach((b, column) => (values[row * across.length + column] = distance(states, a, states, b))),
  );
  return { rows: down.length, columns: across.length, values };
}

/** The most alike moments of two people, who are given by their places in the list that was compared. */
export interface Link {
  people: [number, number];
  rows: [number, number];
  distance: number;
  /** One of the two had an empty view in every pair of their moments. */
  isFree: boolean;
}

/** Moments of each person that are compared. Every pair of moments is looked at, so the time grows with its square. */
const SAMPLES = 50;

/**
 * For each two people, the mean distance from a moment of either to the nearest moment of the other, and their most
 * alike moments: the links of the thesis's figure 4.8, nearest first. As in the thesis, empty views, which are all
 * alike, make a link only where there is no other. Everyone must have a moment.
 */
export function comparePeople(
  moments: Moments,
  people: number[],
  comparing: Comparing,
): { matrix: Matrix; links: Link[] } {
  const samples = people.map((person) => sampledRows(moments, person, SAMPLES));
  const perceiver = new Perceiver(comparing.settings);
  const length = stateLength(comparing.settings);
  const isEmpty = samples.map((rows) => rows.map((row) => perceiver.isEmpty(moments.states, row * length)));
  const size = people.length;
  const means = new Float32Array(size * size);
  const links: Link[] = [];
  for (let a = 0; a < size; a++) {
    for (let b = a + 1; b < size; b++) {
      const { values, rows, columns } = distanceMatrix(moments, samples[a], samples[b], comparing);
      const nearest = new Float32Array(rows + columns).fill(Infinity);
      let [best, isFree] = [0, true];
      for (let cell = 0; cell < values.length; cell++) {
        const [row, column] = [Math.floor(cell / columns), rows + (cell % columns)];
        nearest[row] = Math.min(nearest[row], values[cell]);
        nearest[column] = Math.min(nearest[column], values[cell]);
        const isEitherEmpty = isEmpty[a][row] || isEmpty[b][column - rows];
        if (isEitherEmpty === isFree ? values[cell] < values[best] : isFree) [best, isFree] = [cell, isEitherEmpty];
      }
      means[a * size + b] = means[b * size + a] = nearest.reduce((sum, value) => sum + value) / nearest.length;
      const ends: Link['rows'] = [samples[a][Math.floor(best / columns)], samples[b][best % columns]];
      links.push({ people: [a, b], rows: ends, distance: values[best], isFree });
    }
  }
  links.sort((a, b) => Number(a.isFree) - Number(b.isFree) || a.distance - b.distance);
  return { matrix: { rows: size, columns: size, values: means }, links };
}
