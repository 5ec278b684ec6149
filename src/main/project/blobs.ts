import { InputError } from '../../core/input-error.ts';
import { pack, unpack } from '../../core/formats/packed.ts';
import type { Project } from './project.ts';

/** "FFB" and the version of the encoding that follows. */
const HEADER = Buffer.from([0x46, 0x46, 0x42, 1]);
/** Bytes in one row. SQLite copies a whole row to read it, and refuses one over a gigabyte. */
const CHUNK = 4 << 20;

/** Stores plain data with typed arrays. Blobs are written once, with their item, and never edited. */
export function writeBlob({ database }: Project, item: number, part: string, value: unknown): void {
  const bytes = Buffer.concat([HEADER, pack(value)]);
  const insert = database.prepare('INSERT INTO blobs VALUES (?, ?, ?, ?)');
  for (let at = 0; at < bytes.length; at += CHUNK) insert.run(item, part, at / CHUNK, bytes.subarray(at, at + CHUNK));
}

export function readBlob<T>({ database, path }: Project, item: number, part: string): T {
  const select = database.prepare<[number, string], Buffer>(
    'SELECT data FROM blobs WHERE item = ? AND part = ? ORDER BY sequence',
  );
  const bytes = Buffer.concat(select.pluck().all(item, part));
  try {
    if (HEADER.equals(bytes.subarray(0, HEADER.length))) return unpack(bytes.subarray(HEADER.length)) as T;
  } catch {
    // Reported below, like a wrong header.
  }
  throw new InputError(`The project ${path} has a damaged ${part}; restore a copy of it.`);
}

export function itemsWithBlob({ database }: Project, part: string): number[] {
  return database.prepare<[string], number>('SELECT item FROM blobs WHERE part = ? AND sequence = 0').pluck().all(part);
}
