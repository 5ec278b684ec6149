import { countUpTo } from '../../statistics.ts';

/** Nearest neighbours along one axis. As in `NeighbourIndex`, each other person counts once. */
export class LineIndex {
  readonly #order: number[];
  readonly #ascending: Float64Array;
  readonly #people: Int32Array;
  /** By person: the last search that took them. */
  readonly #takenIn: Int32Array;
  #searches = 0;

  constructor(values: readonly number[], people: readonly number[]) {
    this.#order = [...values.keys()].sort((a, b) => values[a] - values[b]);
    this.#ascending = Float64Array.from(this.#order, (index) => values[index]);
    this.#people = Int32Array.from(this.#order, (index) => people[index]);
    this.#takenIn = new Int32Array(people.reduce((most, person) => Math.max(most, person), 0) + 1);
  }

  /** Indices into the values, nearest first. */
  nearest(value: number, k: number, person: number): number[] {
    const ascending = this.#ascending;
    const search = ++this.#searches;
    const found: number[] = [];
    let right = countUpTo(ascending, value);
    let left = right - 1;
    while (found.length < k && (left >= 0 || right < ascending.length)) {
      const goesLeft = right === ascending.length || (left >= 0 && value - ascending[left] <= ascending[right] - value);
      const place = goesLeft ? left-- : right++;
      const other = this.#people[place];
      if (other === person || this.#takenIn[other] === search) continue;
      this.#takenIn[other] = search;
      found.push(this.#order[place]);
    }
    return found;
  }
}
