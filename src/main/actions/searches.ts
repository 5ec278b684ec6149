import type { Place } from '../../core/graph/explore/moments.ts';
import type { Found } from '../../core/graph/explore/search.ts';
import { graphParameters } from '../../core/graph/parameters.ts';
import { counted } from '../../core/facts.ts';
import { resolveSettings } from '../../core/parameters.ts';
import type { Work } from '../jobs/work.ts';
import { edit } from '../project/history.ts';
import type { Project } from '../project/project.ts';
import type { RecordedEpisode } from './graphs.ts';
import { loadRecording } from './recordings.ts';
import { changeTags, loadTags } from './tags.ts';

/** Every tag of these recordings, each with its middle as the moment to show. */
export function findTagged(project: Project, recordings: readonly number[]): Found[] {
  return recordings.flatMap((recording) =>
    loadTags(project, recording).map((tag) => ({ ...tag, recording, time: (tag.start + tag.end) / 2 })),
  );
}

export interface AlikeRequest {
  recordings: number[];
  like: Place;
  count: number;
  settings?: Record<string, unknown>;
  viewOnly?: boolean;
}

export function searchAlike(project: Project, work: Work, request: AlikeRequest): Promise<Found[]> {
  const ids = [...new Set([request.like.recording, ...request.recordings])];
  return work.run('findAlike', {
    ...request,
    recordings: ids.map((id) => ({ id, recording: loadRecording(project, id).recording })),
    settings: resolveSettings(graphParameters, request.settings),
  });
}

/** One step of undo, however many recordings they are in. */
export function tagEpisodes(project: Project, episodes: readonly RecordedEpisode[], behaviour: string): void {
  edit(project, `tag ${counted(episodes.length, 'moment')} as ${behaviour}`, (step) => {
    for (const [recording, some] of Map.groupBy(episodes, (episode) => episode.recording)) {
      const add = some.map(({ person, start, end }) => ({ person, start, end, behaviour }));
      changeTags(step, { recording, add, merge: true });
    }
  });
}
