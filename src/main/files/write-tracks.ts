import type { Written } from '../../core/formats/trajectories/format.ts';
import { formatNamed } from '../../core/formats/trajectories/formats.ts';
import type { Recording } from '../../core/trajectories/recording.ts';
import { writeWhole } from './write-file.ts';

export interface TracksLayout {
  format?: string;
  /** For formats that count frames. */
  fps?: number;
}

export function tracksText(recording: Recording, { format = 'csv', fps = 25 }: TracksLayout): Written {
  return formatNamed(format).write(recording, fps);
}

/** Gives notes on what the format could not carry. */
export async function writeTracks({
  recording,
  path,
  ...layout
}: TracksLayout & { recording: Recording; path: string }): Promise<string[]> {
  const { text, notes } = tracksText(recording, layout);
  await writeWhole(path, text);
  return notes;
}
