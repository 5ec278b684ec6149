import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { count } from '../../core/facts.ts';
import { LIMITS } from '../../core/formats/limits.ts';
import { InputError } from '../../core/input-error.ts';
import { decodePieces } from './decode-text.ts';
import { fileFault } from './file-fault.ts';

/** Bytes, for a file that is parsed as one string, which ends at 512 MB. */
const LARGEST_TEXT = 500e6;

export function decodeText(bytes: Uint8Array, encoding?: string): { text: string; notes: string[] } {
  const { pieces, notes } = decodePieces(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), encoding);
  return { text: [...pieces].join(''), notes };
}

/** Parses a user's text file. A fault names the file. */
export function parseFile<T>(path: string, parse: (text: string, notes: string[]) => T, encoding?: string): T {
  const bytes = readBytes(path, LARGEST_TEXT);
  return namingFile(path, () => {
    const { text, notes } = decodeText(bytes, encoding);
    return parse(text, notes);
  });
}

/** The same for a file of rows, which may be far larger. */
export function parsePieces<T>(
  path: string,
  parse: (pieces: Iterable<string>, notes: string[]) => T,
  encoding?: string,
): T {
  const bytes = readBytes(path, LIMITS.bytes);
  return namingFile(path, () => {
    refuseTooManyLines(bytes);
    const { pieces, notes } = decodePieces(bytes, encoding);
    return parse(pieces, notes);
  });
}

export function namingFile<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${basename(path)}${/^(line|row) /i.test(error.message) ? ',' : ':'} ${error.message.replace(/^Line /, 'line ')}`,
    );
  }
}

/** Closing any handle on a file drops the locks that SQLite holds on it, so a project is not even opened. */
export function refuseProjectFile(path: string): void {
  if (/\.footfall$/i.test(path))
    throw new InputError(`${basename(path)} is a project; open it, and export from it what you want to bring here.`);
}

function readBytes(path: string, most: number): Buffer {
  refuseProjectFile(path);
  try {
    if (statSync(path).size <= most) return readFileSync(path);
  } catch (error) {
    throw fileFault('read', path, error);
  }
  throw new InputError(`${basename(path)} is larger than ${count(most / 1e6)} MB; split it into smaller files.`);
}

/** Counting takes a small part of the time that parsing them would. */
function refuseTooManyLines(bytes: Buffer): void {
  if (bytes.length <= LIMITS.lines) return;
  const end = bytes.includes(10) ? 10 : 13;
  for (let lines = 0, at = bytes.indexOf(end); at >= 0; at = bytes.indexOf(end, at + 1)) {
    if (++lines > LIMITS.lines)
      throw new InputError(`there are more than ${count(LIMITS.lines)} lines; split it into shorter recordings.`);
  }
}
