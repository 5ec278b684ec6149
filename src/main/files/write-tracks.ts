import { writeFile } from 'node:fs/promises';
import { exportFormats, formatKey, textFormats } from '../../core/formats/trajectories/formats.ts';
import { jupedsimRun } from '../../core/formats/trajectories/jupedsim.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import { jupedsimBytes } from '../project/jupedsim-file.ts';
import { inBlocks } from './write-file.ts';

export interface TracksLayout {
  format?: string;
  /** For formats that count frames. */
  fps?: number;
}

/** The pieces of the file, and notes on what the format could not carry. */
export function tracksContent(
  recording: Recording,
  { format = 'csv', fps = 25 }: TracksLayout,
): { pieces: Iterable<string | Uint8Array>; notes: string[] } {
  const written = textFormats[formatKey(exportFormats, format)]?.write?.(recording, fps);
  if (written) return { pieces: inBlocks(written.text), notes: written.notes };
  const { run, notes } = jupedsimRun(recording, fps);
  return { pieces: [jupedsimBytes(run)], notes };
}

/** Writes straight to `path`, which the action makes a draft. Gives the notes. */
export async function writeTracks({
  recording,
  path,
  ...layout
}: TracksLayout & { recording: Recording; path: string }): Promise<string[]> {
  const { pieces, notes } = tracksContent(recording, layout);
  await writeFile(path, pieces);
  return notes;
}
