import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { faultAt } from '../../core/formats/lines.ts';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from './file-fault.ts';

/** Bytes. A JavaScript string ends at 512 MB. */
const LARGEST_TEXT = 500e6;

/** The one place where bytes become text: any byte-order mark, UTF-16 or code page, with "\n" line ends. */
export function decodeText(bytes: Uint8Array): { text: string; notes: string[] } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const unicode = unicodeEncoding(buffer);
  const encoding = unicode ?? codePage(buffer);
  const text = iconv
    .decode(buffer, encoding)
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)));
  // Old Windows programs end a file with Ctrl+Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const binary = body.indexOf('\0');
  if (binary >= 0)
    throw faultAt(body.slice(0, binary).split('\n').length, 'this is binary data, not text; choose a text file.');
  return {
    text: body,
    notes: unicode
      ? []
      : [`The file is not Unicode and was read as ${encoding}; if names look wrong, save it as UTF-8.`],
  };
}

function unicodeEncoding(buffer: Buffer): string | undefined {
  const start = buffer.subarray(0, 4).toString('hex');
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe') || /^((?!00)..00){2}$/.test(start)) return 'utf-16le';
  if (start.startsWith('feff') || /^(00(?!00)..){2}$/.test(start)) return 'utf-16be';
  if (isUtf8(buffer)) return 'utf-8';
  refuseSpoiltUtf8(buffer);
  return undefined;
}

/** Read in a code page, UTF-8 with one stray byte would turn one person's name into two. */
function refuseSpoiltUtf8(buffer: Buffer): void {
  const text = buffer.toString('utf8');
  const strays = text.match(/\ufffd/g)?.length ?? 0;
  const sound = text.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  if (sound <= 4 * strays || text.includes('\0')) return;
  throw faultAt(
    text.slice(0, text.indexOf('\ufffd')).split('\n').length,
    'a byte here is not UTF-8, as the rest of the file is; retype this line.',
  );
}

/** Among mostly digits, detection is sure only of multi-byte scripts; Windows-1252 is by far the commonest of the rest. */
function codePage(buffer: Buffer): string {
  const [best] = chardet.analyse(buffer.subarray(0, 65_536));
  return best && best.confidence >= 80 && iconv.encodingExists(best.name) ? best.name : 'windows-1252';
}

/** Parses a user's text file. A fault names the file. */
export function parseFile<T>(path: string, parse: (text: string, notes: string[]) => T): T {
  const bytes = readBytes(path);
  try {
    const { text, notes } = decodeText(bytes);
    return parse(text, notes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${basename(path)}${/^line /i.test(error.message) ? ',' : ':'} ${error.message.replace(/^Line /, 'line ')}`,
    );
  }
}

function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size <= LARGEST_TEXT) return readFileSync(path);
  } catch (error) {
    throw fileFault('read', path, error);
  }
  throw new InputError(`${basename(path)} is larger than ${LARGEST_TEXT / 1e6} MB; split it into shorter recordings.`);
}
