type Column = Float64Array | Float32Array | Int32Array | Uint8Array;
type ColumnTypes = Record<string, new (length: number) => Column>;
export type Page<Types extends ColumnTypes> = { [Name in keyof Types]: InstanceType<Types[Name]> };

const PAGE_BITS = 16;
const PAGE_ROWS = 1 << PAGE_BITS;

/** Rows of numbers about agents, written in order of time and read back agent by agent. */
export class Ledger<Types extends ColumnTypes> {
  rows = 0;
  /** Holds the row that `add` last gave. */
  page: Page<Types>;
  private readonly types: Types;
  private readonly pages: Page<Types>[] = [];
  private readonly owners: Int32Array[] = [];

  constructor(types: Types) {
    this.types = types;
    this.page = this.emptyColumns(0);
  }

  /** The place in `page` for the agent's next row. */
  add(agent: number): number {
    const place = this.rows++ & (PAGE_ROWS - 1);
    if (place === 0) {
      this.pages.push((this.page = this.emptyColumns(PAGE_ROWS)));
      this.owners.push(new Int32Array(PAGE_ROWS));
    }
    this.owners[this.owners.length - 1][place] = agent;
    return place;
  }

  forEachSince(row: number, visit: (agent: number, page: Page<Types>, place: number) => void): void {
    for (; row < this.rows; row++) {
      const place = row & (PAGE_ROWS - 1);
      visit(this.owners[row >>> PAGE_BITS][place], this.pages[row >>> PAGE_BITS], place);
    }
  }

  /** Agent a has the rows first[a]..first[a + 1] − 1 of the columns. */
  byAgent(agents: number): { first: Int32Array; columns: Page<Types> } {
    const first = new Int32Array(agents + 1);
    const owners = this.owners.map((page, n) => page.subarray(0, this.rows - n * PAGE_ROWS));
    for (const page of owners) for (let place = 0; place < page.length; place++) first[page[place] + 1]++;
    for (let agent = 0; agent < agents; agent++) first[agent + 1] += first[agent];
    const columns = this.emptyColumns(this.rows);
    for (const name of Object.keys(this.types)) {
      const next = first.slice();
      owners.forEach((page, n) => scatter(this.pages[n][name], page, next, columns[name]));
    }
    return { first, columns };
  }

  private emptyColumns(rows: number): Page<Types> {
    return Object.fromEntries(Object.entries(this.types).map(([name, Type]) => [name, new Type(rows)])) as Page<Types>;
  }
}

function scatter(values: Column, owners: Int32Array, next: Int32Array, target: Column): void {
  for (let place = 0; place < owners.length; place++) target[next[owners[place]]++] = values[place];
}
