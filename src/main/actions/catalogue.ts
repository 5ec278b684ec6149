import entries from '../../../datasets/catalogue.json' with { type: 'json' };
import type { FileFacts } from '../../core/formats/read-trajectories.ts';
import { InputError } from '../../core/input-error.ts';
import { obtain, type PinnedFile } from '../files/download.ts';
import type { Work } from '../jobs/work.ts';
import type { Naming } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { type Imported, importRecording } from './recordings.ts';

/** A public recording: where it is, how to read it, and whom to credit. The files themselves are not ours to ship. */
export interface CatalogueEntry {
  name: string;
  description: string;
  people: number;
  credit: string;
  terms: string;
  facts: FileFacts;
  tracks: PinnedFile;
  groups?: PinnedFile;
  walls?: PinnedFile;
  destinations?: PinnedFile;
}

export const catalogue = entries as CatalogueEntry[];

export function catalogueEntry(name: string): CatalogueEntry {
  const entry = catalogue.find((candidate) => candidate.name === name);
  if (entry) return entry;
  throw new InputError(
    `The catalogue has no "${name}"; choose from ${catalogue.map((known) => known.name).join(', ')}.`,
  );
}

export async function importFromCatalogue(
  project: () => Project,
  work: Work,
  { entry, cacheFolder, ...naming }: Naming & { entry: CatalogueEntry; cacheFolder: string },
): Promise<Imported> {
  const fetching = {
    cacheFolder,
    datasetsFolder: process.env.FOOTFALL_DATASETS,
    signal: work.signal,
    progress: (done: number) => work.progress(done, 'Downloading'),
  };
  const path = await obtain(entry.tracks, fetching);
  const groupsPath = entry.groups && (await obtain(entry.groups, fetching));
  const wallsPath = entry.walls && (await obtain(entry.walls, fetching));
  const destinationsPath = entry.destinations && (await obtain(entry.destinations, fetching));
  return importRecording(
    project,
    work,
    { ...naming, ...entry.facts, path, groupsPath, wallsPath, destinationsPath },
    { source: `${entry.name}, from the catalogue`, credit: entry.credit },
  );
}
