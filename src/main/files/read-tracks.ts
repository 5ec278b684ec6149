import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { counted } from '../../core/facts.ts';
import { readGroups } from '../../core/formats/groups-file.ts';
import { readHomography } from '../../core/formats/homography-file.ts';
import {
  answered,
  examineTrajectories,
  type FileFacts,
  type Reading,
  readingOf,
} from '../../core/formats/read-trajectories.ts';
import { readDestinations, readWalls } from '../../core/formats/scene-files.ts';
import { type TableOutline, tableOutline } from '../../core/formats/tables/outline.ts';
import { convertObstacle, mirrored, scaling } from '../../core/formats/to-metres.ts';
import { DATABASE_FORMAT, recogniseFormat, sourceOf } from '../../core/formats/trajectories/formats.ts';
import { project } from '../../core/geometry/homography.ts';
import { InputError } from '../../core/input-error.ts';
import { joinRecordings } from '../../core/trajectories/join.ts';
import type { Track } from '../../core/trajectories/recording.ts';
import {
  type RecordingSummary,
  speedWarning,
  summariseRecording,
  trafficSpeedWarning,
} from '../../core/trajectories/summary.ts';
import { readJupedsimFile } from '../project/jupedsim-file.ts';
import { companionsOf } from './companions.ts';
import { fileFault } from './file-fault.ts';
import { namingFile, parseFile, parsePieces, refuseProjectFile } from './read-text.ts';

/** A file of tracks, with what the user says of it. */
export interface TracksFile extends FileFacts {
  path: string;
  /** For a file that is not Unicode. */
  encoding?: string;
  /** Another file of the same scene, clock and units. */
  morePath?: string;
  homographyPath?: string;
  groupsPath?: string;
  /** These two are found beside an ETH file, unless they are false. */
  wallsPath?: string | false;
  destinationsPath?: string | false;
}

export interface TracksRead extends Reading {
  summary: RecordingSummary;
}

export interface TracksOutline {
  format: string;
  isUnicode: boolean;
  table?: TableOutline;
}

/** What the first lines show, so that the user can still choose a format and columns when reading fails. */
export function outlineTracks({ path, encoding }: Pick<TracksFile, 'path' | 'encoding'>): TracksOutline {
  if (isDatabase(path)) return { format: DATABASE_FORMAT, isUnicode: true };
  const outline = (pieces: Iterable<string>, notes: string[]): TracksOutline => {
    const source = sourceOf(pieces);
    const table = source.table && tableOutline(source.table);
    return { format: recogniseFormat(source), isUnicode: !encoding && notes.length === 0, table };
  };
  return parsePieces(path, outline, encoding);
}

export function readTracks(file: TracksFile): TracksRead {
  return readWith(answered, file);
}

const PREVIEW_ROWS = 60_000;

/** Leaves questions open, and thins the tracks to what a small picture needs. */
export function previewTracks(file: TracksFile): TracksRead {
  const read = readWith((reading) => reading, file);
  const every = Math.ceil(read.summary.rows / PREVIEW_ROWS);
  const tracks = read.recording.tracks.slice(0, PREVIEW_ROWS).map((track) => thinned(track, every));
  return { ...read, recording: { ...read.recording, tracks } };
}

function readWith(settle: (reading: Reading) => Reading, file: TracksFile): TracksRead {
  const { path, morePath, homographyPath, groupsPath, encoding } = file;
  const facts = { ...file, homography: homographyPath ? parseFile(homographyPath, readHomography) : file.homography };
  const read = readOne(settle, facts);
  if (morePath) addSecondFile(read, readOne(settle, { ...facts, path: morePath }), basename(morePath));
  else if (read.format === 'dut' && companionsOf(path).more)
    read.notes.push(
      'DUT keeps walkers and vehicles in two files; add the other (--with FILE) to have the whole scene.',
    );
  addScene(read, file);
  if (groupsPath) {
    const ids = new Set(read.recording.tracks.map(({ id }) => id));
    const { groups, notes } = parseFile(groupsPath, (text) => readGroups(text, ids), encoding);
    read.recording.groups = groups;
    read.notes.push(...notes);
  }
  // Until the frame rate is known the times are frames, and no speed can be measured.
  const measureSpeed = read.questions.length === 0;
  const summary = namingFile(path, () => summariseRecording(read.recording, { measureSpeed }));
  const warning =
    measureSpeed && (summary.kinds ? trafficSpeedWarning(read.recording.tracks) : speedWarning(summary.medianSpeed));
  if (warning) read.warnings.unshift(warning);
  return { ...read, summary };
}

function readOne(settle: (reading: Reading) => Reading, file: TracksFile): Reading {
  const { path, format = DATABASE_FORMAT, encoding } = file;
  if (isDatabase(path)) {
    return namingFile(path, () => {
      if (format !== DATABASE_FORMAT || file.columns)
        throw new InputError(
          'this is a database, which is read only as JuPedSim writes it; leave out the format and columns.',
        );
      return settle(readingOf(format, readJupedsimFile(path), file));
    });
  }
  const read = (pieces: Iterable<string>, notes: string[]): Reading => {
    const reading = settle(examineTrajectories(pieces, file));
    // A guess at the code page matters only if a name depends on it.
    const hasForeignName = reading.recording.tracks.some(({ id, kind = '' }) => /[^ -~]/.test(id + kind));
    (hasForeignName ? reading.warnings : reading.notes).unshift(...notes);
    return reading;
  };
  return parsePieces(path, read, encoding);
}

function addSecondFile(read: Reading, second: Reading, name: string): void {
  const { recording, notes } = joinRecordings(read.recording, second.recording);
  const news = (own: string[], more: string[]): string[] =>
    more.filter((text) => !own.includes(text)).map((text) => `${name}: ${text}`);
  read.recording = recording;
  read.questions = [...new Set([...read.questions, ...second.questions])];
  read.notes.push(...news(read.notes, [...second.notes, ...notes]));
  read.warnings.push(...news(read.warnings, second.warnings));
}

function addScene({ format, recording, notes }: Reading, file: TracksFile): void {
  const beside = format === 'eth' ? companionsOf(file.path) : {};
  const { wallsPath = beside.walls, destinationsPath = beside.destinations } = file;
  const placing = file.flipY ? mirrored(scaling(1)) : scaling(1);
  if (wallsPath) {
    const walls = parseFile(wallsPath, readWalls).map((wall) => convertObstacle(wall, 1, placing));
    recording.obstacles = [...recording.obstacles, ...walls];
    notes.push(`${counted(walls.length, 'obstacle')} from ${basename(wallsPath)}, in metres.`);
  }
  if (destinationsPath) {
    recording.destinations = parseFile(destinationsPath, readDestinations).map((point) => project(placing, point));
    notes.push(`${counted(recording.destinations.length, 'destination')} from ${basename(destinationsPath)}.`);
  }
}

const SQLITE_MARK = Buffer.from('SQLite format 3\0');

function isDatabase(path: string): boolean {
  refuseProjectFile(path);
  const start = Buffer.alloc(SQLITE_MARK.length);
  try {
    // What is read from a pipe is gone.
    if (!statSync(path).isFile()) return false;
    const file = openSync(path, 'r');
    try {
      readSync(file, start);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw fileFault('read', path, error);
  }
  return start.equals(SQLITE_MARK);
}

function thinned({ id, kind, t, x, y }: Track, every: number): Track {
  const isKept = (_: number, row: number): boolean => row % every === 0 || row === t.length - 1 || Number.isNaN(x[row]);
  return { id, kind, t: t.filter(isKept), x: x.filter(isKept), y: y.filter(isKept) };
}
