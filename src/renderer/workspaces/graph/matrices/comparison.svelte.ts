import { ramp, type Ramp } from '../../../../core/drawing/ramp.ts';
import { comparePeople, type Link, type Matrix } from '../../../../core/graph/explore/matrices.ts';
import { type Comparing, distanceBetweenRows, type Moments } from '../../../../core/graph/explore/moments.ts';
import { quantileOfSorted, sorted } from '../../../../core/statistics.ts';

/** As many as the axes can name, and as can be compared at once without a wait. */
export const MOST_COMPARED = 24;

/** Those who have moments, in order of entry. */
export function byEntry({ people, first, time }: Moments): number[] {
  return [...people.keys()]
    .filter((person) => first[person + 1] > first[person])
    .sort((a, b) => time[first[a]] - time[first[b]]);
}

/** Two or more people of one recording, compared with each other, and the two moments of theirs that are chosen. */
export class Comparison {
  readonly moments: Moments;
  readonly comparing: Comparing;
  /** Index `moments.people`. */
  readonly people: number[];
  readonly names: string[];
  readonly matrix: Matrix;
  readonly links: Link[];
  readonly scale: Ramp;
  chosen: Link;

  /** It starts on the best link of the person `first`, if they are among them. */
  constructor(moments: Moments, people: number[], comparing: Comparing, first: number) {
    this.moments = moments;
    this.comparing = comparing;
    this.people = people;
    this.names = people.map((person) => moments.people[person]);
    const { matrix, links } = comparePeople(moments, people, comparing);
    this.matrix = matrix;
    this.links = links;
    this.scale = ramp(
      'Mean distance to the nearest moment',
      Math.max(0.02, quantileOfSorted(sorted(matrix.values), 0.9)),
      0,
    );
    this.chosen = $state.raw(links.find((link) => link.people.includes(people.indexOf(first))) ?? links[0]);
  }

  /** Takes the most alike moments of two of `people`. */
  choosePeople(a: number, b: number): void {
    const link = this.links.find(({ people }) => people.includes(a) && people.includes(b));
    if (!link || a === b) return;
    this.chosen = link.people[0] === a ? link : { ...link, people: [a, b], rows: [link.rows[1], link.rows[0]] };
  }

  chooseRows(a: number, b: number): void {
    const { states } = this.moments;
    this.chosen = { ...this.chosen, rows: [a, b], distance: distanceBetweenRows(this.comparing)(states, a, states, b) };
  }
}
