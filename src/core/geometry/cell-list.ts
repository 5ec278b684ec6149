import { Memory } from '../memory.ts';

/** Places in `shape`. */
const COLUMN_BITS = 0;
const ROW_BITS = 1;
const COUNT = 2;

/**
 * Finds the points near a place. The grid wraps round at its edges, so an empty or distant stretch of floor costs
 * nothing, and its members are sorted by cell, so a row of cells is one run of memory.
 */
export class CellList {
  /** The answer of the latest search, valid up to the count that it returned. */
  readonly found: Int32Array;
  /** The first `count` are the members, cell by cell. Going through them in this order keeps neighbours in the cache. */
  readonly members: Int32Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly perMetre: number;
  private readonly shape: Int32Array;
  /** x and y of each of `members`. */
  private readonly places: Float64Array;
  /** Cell c holds members[firstInCell[c]..firstInCell[c + 1] − 1]. */
  private readonly firstInCell: Int32Array;

  /** `x` and `y` are kept, not copied: call `fill` again after changing them. */
  constructor(x: Float64Array, y: Float64Array, cellSize: number, memory = new Memory()) {
    this.x = x;
    this.y = y;
    this.perMetre = 1 / cellSize;
    this.found = new Int32Array(x.length + 1);
    this.members = memory.take(Int32Array, x.length);
    this.shape = memory.take(Int32Array, 3);
    this.places = memory.take(Float64Array, 2 * x.length);
    this.firstInCell = memory.take(Int32Array, 2 ** bitsFor(2 * x.length) + 2);
  }

  get count(): number {
    return this.shape[COUNT];
  }

  fill(members: ArrayLike<number>): void {
    const { x, y, places, firstInCell } = this;
    const cells = this.shapeFor(members);
    firstInCell.fill(0, 0, cells + 2);
    for (let i = 0; i < members.length; i++) firstInCell[this.cellOf(members[i]) + 2]++;
    for (let cell = 2; cell < cells + 2; cell++) firstInCell[cell] += firstInCell[cell - 1];
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      const place = firstInCell[this.cellOf(member) + 1]++;
      this.members[place] = member;
      places[2 * place] = x[member];
      places[2 * place + 1] = y[member];
    }
  }

  /** Puts the members other than `centre` that are within `radius` of it into `found`, and gives their number. */
  search(centre: number, radius: number): number {
    const { perMetre, found, members, places, firstInCell, shape } = this;
    const centreX = this.x[centre];
    const centreY = this.y[centre];
    const columnBits = shape[COLUMN_BITS];
    const columns = 1 << columnBits;
    const rows = 1 << shape[ROW_BITS];
    const left = Math.floor((centreX - radius) * perMetre);
    const bottom = Math.floor((centreY - radius) * perMetre);
    const width = Math.min(columns, Math.floor((centreX + radius) * perMetre) - left + 1);
    const height = Math.min(rows, Math.floor((centreY + radius) * perMetre) - bottom + 1);
    let count = 0;
    for (let row = 0; row < height; row++) {
      const start = ((bottom + row) & (rows - 1)) << columnBits;
      // Twice where the row wraps round.
      for (let column = left & (columns - 1), rest = width; rest > 0; rest -= columns - column, column = 0) {
        const end = firstInCell[start + Math.min(columns, column + rest)];
        for (let i = firstInCell[start + column]; i < end; i++) {
          const gapX = places[2 * i] - centreX;
          const gapY = places[2 * i + 1] - centreY;
          // No branch, which the processor would guess wrong half the time.
          found[count] = members[i];
          count += Number(gapX * gapX + gapY * gapY <= radius * radius) & Number(members[i] !== centre);
        }
      }
    }
    return count;
  }

  /** Gives the grid the proportions of the ground that the members cover, and returns the number of its cells. */
  private shapeFor(members: ArrayLike<number>): number {
    const { x, y, perMetre, shape } = this;
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
    for (let i = 0; i < members.length; i++) {
      const member = members[i];
      if (x[member] < left) left = x[member];
      if (x[member] > right) right = x[member];
      if (y[member] < bottom) bottom = y[member];
      if (y[member] > top) top = y[member];
    }
    const mostBits = bitsFor(2 * members.length);
    shape[COLUMN_BITS] = Math.min(mostBits, bitsFor((right - left) * perMetre + 2));
    shape[ROW_BITS] = Math.min(mostBits, bitsFor((top - bottom) * perMetre + 2));
    while (shape[COLUMN_BITS] + shape[ROW_BITS] > mostBits) {
      shape[shape[COLUMN_BITS] > shape[ROW_BITS] ? COLUMN_BITS : ROW_BITS]--;
    }
    shape[COUNT] = members.length;
    return 1 << (shape[COLUMN_BITS] + shape[ROW_BITS]);
  }

  private cellOf(member: number): number {
    const { perMetre, shape } = this;
    const column = Math.floor(this.x[member] * perMetre) & ((1 << shape[COLUMN_BITS]) - 1);
    const row = Math.floor(this.y[member] * perMetre) & ((1 << shape[ROW_BITS]) - 1);
    return (row << shape[COLUMN_BITS]) | column;
  }
}

function bitsFor(count: number): number {
  return Math.ceil(Math.log2(Math.max(1, count)));
}
