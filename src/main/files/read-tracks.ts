import { readGroups } from '../../core/formats/groups-file.ts';
import { readHomography } from '../../core/formats/homography-file.ts';
import {
  examineTrajectories,
  type FileFacts,
  type Reading,
  readTrajectories,
} from '../../core/formats/read-trajectories.ts';
import type { Track } from '../../core/trajectories/recording.ts';
import { type RecordingSummary, speedWarning, summariseRecording } from '../../core/trajectories/summary.ts';
import { parseFile } from './read-text.ts';

/** A file of tracks, with what the user says of it. */
export interface TracksFile extends FileFacts {
  path: string;
  homographyPath?: string;
  groupsPath?: string;
}

export interface TracksRead extends Reading {
  summary: RecordingSummary;
}

export function readTracks(file: TracksFile): TracksRead {
  return readWith(readTrajectories, file);
}

const PREVIEW_ROWS = 60_000;

/** Leaves questions open, and thins the tracks to what a small picture needs. */
export function previewTracks(file: TracksFile): TracksRead {
  const read = readWith(examineTrajectories, file);
  const every = Math.ceil(read.summary.rows / PREVIEW_ROWS);
  return {
    ...read,
    recording: { ...read.recording, tracks: read.recording.tracks.map((track) => thinned(track, every)) },
  };
}

function readWith(
  reader: typeof examineTrajectories,
  { path, homographyPath, groupsPath, ...facts }: TracksFile,
): TracksRead {
  const homography = homographyPath ? parseFile(homographyPath, readHomography) : facts.homography;
  const read = parseFile(path, (text, decodingNotes) => {
    const reading = reader(text, { ...facts, homography });
    // Until the frame rate is known the times are frames, and no speed can be measured.
    const summary = summariseRecording(reading.recording, { measureSpeed: reading.questions.length === 0 });
    return { ...reading, summary, notes: [...decodingNotes, ...reading.notes] };
  });
  const warning = read.questions.length === 0 && speedWarning(read.summary.medianSpeed);
  if (warning) read.warnings.unshift(warning);
  if (groupsPath) {
    const ids = new Set(read.recording.tracks.map(({ id }) => id));
    const { groups, notes } = parseFile(groupsPath, (text) => readGroups(text, ids));
    read.recording.groups = groups;
    read.summary.groups = groups.length;
    read.notes.push(...notes);
  }
  return read;
}

function thinned({ id, t, x, y }: Track, every: number): Track {
  const isKept = (_: number, row: number): boolean => row % every === 0 || row === t.length - 1 || Number.isNaN(x[row]);
  return { id, t: t.filter(isKept), x: x.filter(isKept), y: y.filter(isKept) };
}
