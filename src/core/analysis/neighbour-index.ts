export interface Neighbour {
  index: number;
  distance: number;
}

/** Stands for the person of a point that is not from the reference. */
export const STRANGER = -1;

const LEAF_SIZE = 16;

/** A leaf holds the points `from` up to `to`, in the tree's order. */
interface TreeNode {
  from: number;
  to: number;
  axis: number;
  cut: number;
  below?: TreeNode;
  above?: TreeNode;
}

/**
 * Exact nearest neighbours, through a k-d tree. One person's segments overlap and are near copies, so each person
 * counts once, by their nearest point, and never as their own neighbour.
 */
export class NeighbourIndex {
  readonly #order: Int32Array;
  /** In the tree's order, one point after another. */
  readonly #coordinates: Float64Array;
  readonly #people: Int32Array;
  readonly #root: TreeNode;

  constructor(points: readonly Float64Array[], people: ArrayLike<number>) {
    this.#order = Int32Array.from(points.keys());
    this.#root = this.#split(points, 0, points.length);
    this.#people = this.#order.map((index) => people[index]);
    this.#coordinates = new Float64Array(points.length * points[0].length);
    this.#order.forEach((index, place) => this.#coordinates.set(points[index], place * points[0].length));
  }

  /** Nearest first. Fewer than k when there are fewer other people. */
  nearest(query: Float64Array, k: number, person: number): Neighbour[] {
    const coordinates = this.#coordinates;
    const people = this.#people;
    const size = query.length;
    // Distances are squared until the end.
    const squares: number[] = [];
    const places: number[] = [];
    let reach = Infinity;
    const admit = (place: number, square: number): void => {
      let at = 0;
      while (at < places.length && people[places[at]] !== people[place]) at++;
      if (at < places.length && squares[at] <= square) return;
      for (at = Math.min(at, k - 1); at > 0 && squares[at - 1] > square; at--) {
        squares[at] = squares[at - 1];
        places[at] = places[at - 1];
      }
      squares[at] = square;
      places[at] = place;
      if (places.length === k) reach = squares[k - 1];
    };
    const offsets = new Float64Array(size);
    const visit = ({ from, to, axis, cut, below, above }: TreeNode, toCell: number): void => {
      if (below && above) {
        const offset = query[axis] - cut;
        const before = offsets[axis];
        visit(offset < 0 ? below : above, toCell);
        const toFarCell = toCell - before * before + offset * offset;
        if (toFarCell >= reach) return;
        offsets[axis] = offset;
        visit(offset < 0 ? above : below, toFarCell);
        offsets[axis] = before;
        return;
      }
      for (let place = from; place < to; place++) {
        let square = 0;
        for (let n = 0, at = place * size; n < size; n++, at++) {
          const difference = coordinates[at] - query[n];
          square += difference * difference;
        }
        if (square < reach && people[place] !== person) admit(place, square);
      }
    };
    visit(this.#root, 0);
    return places.map((place, n) => ({ index: this.#order[place], distance: Math.sqrt(squares[n]) }));
  }

  #split(points: readonly Float64Array[], from: number, to: number): TreeNode {
    if (to - from <= LEAF_SIZE) return { from, to, axis: 0, cut: 0, below: undefined, above: undefined };
    const members = this.#order.subarray(from, to);
    const spreads = Array.from(points[0], (_, axis) => {
      const centre = members.reduce((sum, index) => sum + points[index][axis], 0) / members.length;
      return members.reduce((sum, index) => sum + Math.abs(points[index][axis] - centre), 0);
    });
    const axis = spreads.indexOf(Math.max(...spreads));
    members.sort((a, b) => points[a][axis] - points[b][axis]);
    const half = (from + to) >> 1;
    const cut = points[this.#order[half]][axis];
    return { from, to, axis, cut, below: this.#split(points, from, half), above: this.#split(points, half, to) };
  }
}
