import { open } from 'node:fs/promises';
import type { FileDescription } from './describe-file.ts';
import type { PacketScan } from './scan-file.ts';

export interface EarlyEnd {
  /** How many frames the whole file had, going by its header. */
  claimedFrames: number | undefined;
}

/** ffmpeg shortens the duration of a cut AVI file without a word, so the header is read here. */
async function earlyEndOfAvi(path: string): Promise<EarlyEnd | undefined> {
  const file = await open(path);
  try {
    const { buffer: header } = await file.read(Buffer.alloc(52), 0, 52, 0);
    const claimedBytes = header.readUInt32LE(4);
    // A file written to a pipe has all ones here.
    const isCut = claimedBytes !== 0xffff_ffff && claimedBytes > (await file.stat()).size;
    return isCut ? { claimedFrames: header.readUInt32LE(48) } : undefined;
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
  const avi = file.container === 'avi' ? await earlyEndOfAvi(path) : undefined;
  if (avi) return avi;
  const complained = scan.errors.some((line) => /partial file|ended prematurely|truncat/i.test(line));
  if (!complained && !scan.packets.at(-1)?.isCorrupt) return undefined;
  return { claimedFrames: file.claimedSeconds && file.claimedFps && Math.round(file.claimedSeconds * file.claimedFps) };
}

export function earlyEndWarning({ claimedFrames = 0 }: EarlyEnd, frames: number): string {
  const share = claimedFrames > frames ? `${frames} of its ${claimedFrames}` : frames;
  return `The file ends early: only the first ${share} frames can be read. Copy or export it again to get the rest.`;
}
