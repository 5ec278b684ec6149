import { once } from 'node:events';
import type { Fact } from '../../core/facts.ts';
import type { Progress } from '../../core/progress.ts';
import { itemFacts } from '../../core/project/item-facts.ts';
import type { Item } from '../../core/project/item.ts';
import { inBlocks } from '../files/write-file.ts';
import type { CommonOptions } from './arguments.ts';

export async function printPieces(pieces: Iterable<string | Uint8Array>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}

export function printText(pieces: Iterable<string>): Promise<void> {
  return printPieces(inBlocks(pieces));
}

export function printResult({ json }: CommonOptions, summary: unknown, text: string): void {
  clearProgress();
  process.stdout.write(`${json ? JSON.stringify(summary, null, 2) : text}\n`);
}

export function tell(...messages: string[]): void {
  clearProgress();
  for (const message of messages) process.stderr.write(`${message}\n`);
}

export function warn(...warnings: string[]): void {
  tell(...warnings.map((warning) => `Warning: ${warning}`));
}

export function factLines(facts: Fact[]): string {
  const width = Math.max(...facts.map(([label]) => label.length));
  return facts.map(([label, value]) => `  ${label.padEnd(width)}  ${value}`).join('\n');
}

export function itemSummary({ name, kind, created, details, inputs, outOfDate }: Item): object {
  return {
    name,
    kind,
    created,
    ...details,
    inputs: inputs.map(({ role, name }) => ({ role, name })),
    outOfDate: outOfDate ?? null,
  };
}

export function itemText(item: Item): string {
  const staleness: Fact[] = item.outOfDate ? [['Out of date', item.outOfDate]] : [];
  return `${item.kind} "${item.name}"\n${factLines([...itemFacts(item), ...staleness])}`;
}

export function printItem(options: CommonOptions, item: Item, more: object = {}): void {
  printResult(options, { ...itemSummary(item), ...more }, itemText(item));
}

let progressLine = '';

/** One line that rewrites itself. Nothing is shown when standard error is a file or a pipe. */
export const showProgress: Progress = (done, phase) => {
  if (!process.stderr.isTTY) return;
  const line = `${phase} ${Math.floor(done * 100)}%`;
  if (line !== progressLine) process.stderr.write(`\r\x1b[K${(progressLine = line)}`);
};

function clearProgress(): void {
  if (progressLine) process.stderr.write('\r\x1b[K');
  progressLine = '';
}
