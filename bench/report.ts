/** One measured figure, with its peer from the same run and its target where it has them. */
export interface Figure {
  name: string;
  value: string;
  peer?: string;
  target?: string;
}

/** A benchmark is a file `bench/NAME.bench.ts` whose default export is this. Text is Markdown of its own. */
export type Benchmark = () => Promise<Figure[] | string>;

/** Thrown by a benchmark that lacks its data or its peer. */
export class Skipped extends Error {}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ result: T; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

export function markdownTable(figures: Figure[]): string {
  const rows = figures.map(({ name, value, peer = '', target = '' }) => [name, value, peer, target]);
  return markdownGrid(['Figure', 'Footfall', 'Peer', 'Target'], rows);
}

export function markdownGrid(columns: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [line(columns), `|${'---|'.repeat(columns.length)}`, ...rows.map(line)].join('\n');
}
