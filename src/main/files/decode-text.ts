import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { faultAt, lineEndsIn, quoted } from '../../core/formats/lines.ts';
import { InputError } from '../../core/input-error.ts';

/** Bytes that are decoded at a time, so that a large file is never in memory twice. */
const BLOCK = 1 << 20;
/** Characters. A plan or an XML file may be one line, but a string ends at 512 MB. */
const LONGEST_LINE = 500e6;

/** By their first bytes. */
const NOT_TEXT: Record<string, string> = {
  '504b0304': 'a zip archive or a workbook; unpack it, or save the sheet as CSV',
  d0cf11e0: 'an Excel workbook; save the sheet as CSV',
  '1f8b08': 'a gzip archive; unpack it first',
  '89484446': 'an HDF5 file; export its table as text',
};

/**
 * The one place where bytes become text: any byte-order mark, UTF-16 or code page, with "\n" line ends. The pieces end
 * with a line. `codePage` counts only for a file that is not Unicode.
 */
export function decodePieces(buffer: Buffer, codePage?: string): { pieces: Iterable<string>; notes: string[] } {
  if (codePage !== undefined && !iconv.encodingExists(codePage))
    throw new InputError(`there is no encoding ${quoted(codePage)}; give one such as windows-1251, shift_jis or gbk.`);
  const start = buffer.subarray(0, 4).toString('hex');
  const [, other] = Object.entries(NOT_TEXT).find(([mark]) => start.startsWith(mark)) ?? [];
  if (other) throw new InputError(`this is ${other}.`);
  const unicode = unicodeEncoding(buffer, start);
  if (!unicode && !codePage) refuseSpoiltUtf8(buffer);
  const encoding = unicode ?? codePage ?? guessedCodePage(buffer);
  const guess = `The file is not Unicode and was read as ${encoding}; if names look wrong, choose its encoding (--encoding) or save it as UTF-8.`;
  return {
    pieces: { [Symbol.iterator]: () => checked(wholeLines(buffer, encoding), unicode ? undefined : codePage) },
    notes: (unicode ?? codePage) ? [] : [guess],
  };
}

function* wholeLines(buffer: Buffer, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding as iconv.Encoding);
  let rest = '';
  for (let at = 0; at < buffer.length; at += BLOCK) {
    const block = decoder.write(buffer.subarray(at, at + BLOCK));
    let end = block.lastIndexOf('\n') + 1;
    // A carriage return at the very end may yet be followed by its line feed.
    if (!end) end = block.trimEnd().lastIndexOf('\r') + 1;
    if (end && at + BLOCK < buffer.length) {
      yield rest + block.slice(0, end);
      rest = block.slice(end);
    } else if (rest.length < LONGEST_LINE) rest += block;
    else throw new InputError('a line goes on for over 500 MB; choose a text file.');
  }
  rest += decoder.end() ?? '';
  // Old Windows programs end a file with Ctrl+Z.
  yield rest.endsWith('\x1a') ? rest.slice(0, -1) : rest;
}

function* checked(pieces: Iterable<string>, chosenCodePage?: string): Generator<string> {
  let line = 1;
  for (const raw of pieces) {
    const ended = raw.includes('\r') ? withLineFeeds(raw) : raw;
    // Files that were joined keep their byte-order marks.
    const piece = ended.includes('\ufeff') ? ended.replaceAll('\ufeff', '') : ended;
    const refuse = (mark: string, message: string): void => {
      const at = piece.indexOf(mark);
      if (at >= 0) throw faultAt(line + lineEndsIn(piece.slice(0, at)), message);
    };
    refuse('\0', 'this is binary data, not text; choose a text file.');
    if (chosenCodePage) refuse('\ufffd', `a byte here is not ${chosenCodePage}; choose another encoding.`);
    yield piece;
    line += lineEndsIn(piece);
  }
}

function withLineFeeds(text: string): string {
  const plain = text.split('\r\n').join('\n');
  return plain.includes('\r')
    ? plain.replace(/\r+\n?/g, (ends) => '\n'.repeat(ends.endsWith('\n') ? 1 : ends.length))
    : plain;
}

function unicodeEncoding(buffer: Buffer, start: string): string | undefined {
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe') || /^((?!00)..00){2}$/.test(start)) return 'utf-16le';
  if (start.startsWith('feff') || /^(00(?!00)..){2}$/.test(start)) return 'utf-16be';
  return isUtf8(buffer) ? 'utf-8' : undefined;
}

/** Read in a code page, UTF-8 with one stray byte would turn one person's name into two. */
function refuseSpoiltUtf8(buffer: Buffer): void {
  const text = buffer.toString('utf8', 0, 16 * BLOCK);
  const strays = text.match(/\ufffd/g)?.length ?? 0;
  const sound = text.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  if (strays === 0 || text.includes('\0') || (sound <= 4 * strays && !text.startsWith('\ufeff'))) return;
  throw faultAt(
    1 + lineEndsIn(text.slice(0, text.indexOf('\ufffd'))),
    'a byte here is not UTF-8, as the rest of the file is; retype this line.',
  );
}

/** Among mostly digits, detection is sure only of multi-byte scripts; Windows-1252 is by far the commonest of the rest. */
function guessedCodePage(buffer: Buffer): string {
  const [best] = chardet.analyse(buffer.subarray(0, 65_536));
  return best && best.confidence >= 80 && iconv.encodingExists(best.name) ? best.name : 'windows-1252';
}
