import type { GraphContents, GraphSummary } from '../graph/graph.ts';
import type { Settings } from '../parameters.ts';
import type { RunReport } from '../simulation/simulate.ts';
import type { RecordingSummary } from '../trajectories/summary.ts';

/** What the project tree and `info` show of each kind, without loading its arrays. */
export interface Details {
  video: {
    width: number;
    height: number;
    frames: number;
    /** A folder of images, not a file. */
    isFolder: boolean;
    /** The file's rate, and the one at which the user says that it was filmed. */
    statedFps?: number;
    fps?: number;
    people: number;
    proposed: number;
    calibrated: boolean;
    warnings: string[];
    synthetic?: boolean;
  };
  recording: RecordingSummary & { source: string; credit?: string; synthetic?: boolean };
  graph: GraphSummary & GraphContents & { settings: Settings };
  scenario: { agents: number; obstacles: number };
  run: RecordingSummary & RunReport & { model: string; seed: number; duration?: number; settings: Settings };
  /** `runs` is less than `planned` if it was gathered with some missing. `varied` holds keys of parameters. */
  batch: { model: string; runs: number; planned: number; seeds: number; varied: string[] };
}

export type Kind = keyof Details;

export interface Input {
  role: 'example' | 'replay' | 'lesson' | 'scenario' | 'graph' | 'reference';
  id: number;
  name: string;
}

/** What can be added to a recording without changing its tracks, and so without changing its revision. */
export const ANNOTATIONS = ['tags', 'groups'] as const;
export type Annotation = (typeof ANNOTATIONS)[number];

interface ItemOfKind<K extends Kind> {
  id: number;
  kind: K;
  name: string;
  /** ISO 8601. */
  created: string;
  /** Changes with the content, and changes back on undo. */
  revision: number;
  /** A number that follows the content of each annotation. Absent while that is as it began. */
  digests?: Partial<Record<Annotation, number>>;
  details: Details[K];
  inputs: Input[];
  /** Why it no longer matches its inputs. */
  outOfDate?: string;
}

export type Item<K extends Kind = Kind> = { [Each in K]: ItemOfKind<Each> }[K];

/** These can stand wherever a recording is wanted, so they share one set of names. */
export const RECORDING_KINDS = ['recording', 'video', 'run'] as const;
export type RecordingKind = (typeof RECORDING_KINDS)[number];

export function isKind<K extends Kind>(item: { kind: Kind }, kinds: readonly K[]): item is Item<K> {
  return (kinds as readonly Kind[]).includes(item.kind);
}

/** A video stands as a recording once it is calibrated and someone is tracked in it. */
export function hasTracks(item: Item): item is Item<RecordingKind> {
  return item.kind === 'video' ? item.details.calibrated && item.details.people > 0 : isKind(item, RECORDING_KINDS);
}

/** The kinds that cannot have the same name as one of `kind`. */
export function namesakeKinds(kind: Kind): readonly Kind[] {
  return isKind({ kind }, RECORDING_KINDS) ? RECORDING_KINDS : [kind];
}

/** In the order of the workflow. */
export const KINDS: readonly Kind[] = ['video', 'recording', 'graph', 'scenario', 'run', 'batch'];
