import { open } from 'node:fs/promises';
import type { FileDescription } from './describe-file.ts';
import type { PacketScan } from './scan-file.ts';

export interface EarlyEnd {
  /** How many frames the whole file had, going by its header. */
  claimedFrames: number | undefined;
}

const HEADER_BYTES = 256;
const MATROSKA_SEGMENT = Buffer.from('18538067', 'hex');

/** The size that the header states, for the containers whose cut ffmpeg may pass over in silence. 0 if it states none. */
function claimedBytes(container: string, header: Buffer): number {
  // Both have all ones for the size when they were written to a pipe.
  if (container === 'avi') return header.readUInt32LE(4) === 0xffff_ffff ? 0 : header.readUInt32LE(4);
  const segment = container === 'matroska' ? header.subarray(0, -12).indexOf(MATROSKA_SEGMENT) : -1;
  // Writers reserve the longest form of the size: a 1, and seven bytes.
  if (segment < 0 || header[segment + 4] !== 1 || header[segment + 5] !== 0) return 0;
  return header.readUIntBE(segment + 6, 6);
}

async function readHeader(path: string): Promise<{ header: Buffer; bytes: number }> {
  const file = await open(path);
  try {
    const { buffer: header } = await file.read(Buffer.alloc(HEADER_BYTES), 0, HEADER_BYTES, 0);
    return { header, bytes: (await file.stat()).size };
  } finally {
    await file.close();
  }
}

/** Looks for signs that the file was cut off. Its duration alone is none: the sound may outlast the picture. */
export async function findEarlyEnd(
  path: string,
  file: FileDescription,
  scan: PacketScan,
): Promise<EarlyEnd | undefined> {
  const { container, claimedSeconds, claimedFps } = file;
  const { header, bytes } = await readHeader(path);
  const isCut =
    claimedBytes(container, header) > bytes ||
    scan.packets.at(-1)?.isCorrupt ||
    scan.errors.some((line) => /partial file|ended prematurely/i.test(line));
  if (!isCut) return undefined;
  // ffmpeg shortens the duration of a cut AVI file to fit.
  if (container === 'avi') return { claimedFrames: header.readUInt32LE(48) };
  return { claimedFrames: claimedSeconds && claimedFps && Math.round(claimedSeconds * claimedFps) };
}

export function earlyEndWarning({ claimedFrames = 0 }: EarlyEnd, frames: number): string {
  const share = claimedFrames > frames ? `${frames} of its ${claimedFrames}` : frames;
  return `The file ends early: only the first ${share} frames can be read. Copy or export it again to get the rest.`;
}
