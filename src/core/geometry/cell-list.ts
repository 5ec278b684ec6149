/** Finds the points near a place. Cells are hashed, so an empty or distant stretch of floor costs nothing. */
export class CellList {
  /** The answer of the latest `search`, valid up to the count that it returned. */
  readonly found: Int32Array;
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly cellSize: number;
  private readonly column: Int32Array;
  private readonly row: Int32Array;
  private readonly nextInBucket: Int32Array;
  private readonly firstInBucket: Int32Array;
  private mask = 0;

  /** `x` and `y` are kept, not copied: call `fill` again after changing them. */
  constructor(x: Float64Array, y: Float64Array, cellSize: number) {
    this.x = x;
    this.y = y;
    this.cellSize = cellSize;
    this.found = new Int32Array(x.length);
    this.column = new Int32Array(x.length);
    this.row = new Int32Array(x.length);
    this.nextInBucket = new Int32Array(x.length);
    this.firstInBucket = new Int32Array(bucketsFor(x.length)).fill(-1);
  }

  fill(members: readonly number[]): void {
    this.mask = bucketsFor(members.length) - 1;
    this.firstInBucket.fill(-1, 0, this.mask + 1);
    for (const member of members) {
      this.column[member] = Math.floor(this.x[member] / this.cellSize);
      this.row[member] = Math.floor(this.y[member] / this.cellSize);
      const bucket = this.bucketOf(this.column[member], this.row[member]);
      this.nextInBucket[member] = this.firstInBucket[bucket];
      this.firstInBucket[bucket] = member;
    }
  }

  /** Puts the other members within `radius` of `centre` into `found`, and gives their number. */
  search(centre: number, radius: number): number {
    const { x, y, cellSize, found, nextInBucket } = this;
    const centreX = x[centre];
    const centreY = y[centre];
    const lastColumn = Math.floor((centreX + radius) / cellSize);
    const lastRow = Math.floor((centreY + radius) / cellSize);
    let count = 0;
    for (let column = Math.floor((centreX - radius) / cellSize); column <= lastColumn; column++) {
      for (let row = Math.floor((centreY - radius) / cellSize); row <= lastRow; row++) {
        for (let other = this.firstInBucket[this.bucketOf(column, row)]; other >= 0; other = nextInBucket[other]) {
          if (other === centre || this.column[other] !== column || this.row[other] !== row) continue;
          if ((x[other] - centreX) ** 2 + (y[other] - centreY) ** 2 <= radius * radius) found[count++] = other;
        }
      }
    }
    return count;
  }

  private bucketOf(column: number, row: number): number {
    return (Math.imul(column, 73_856_093) ^ Math.imul(row, 19_349_663)) & this.mask;
  }
}

function bucketsFor(members: number): number {
  return 2 ** Math.ceil(Math.log2(2 * members + 1));
}
