import { resolveSettings } from '../../core/parameters.ts';
import type { MarkedEvent } from '../../core/scenario/learning/marked-events.ts';
import { learningParameters } from '../../core/scenario/learning/parameters.ts';
import type { Work } from '../jobs/work.ts';
import type { Reference } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadRecording } from './recordings.ts';
import type { Draft } from './scenarios.ts';

interface LearningRequest {
  recording: Reference;
  events?: MarkedEvent[];
  settings?: Record<string, unknown>;
}

export async function draftLearned(project: Project, work: Work, request: LearningRequest): Promise<Draft> {
  const settings = resolveSettings(learningParameters, request.settings);
  const { item, recording } = loadRecording(project, request.recording);
  const scenario = await work.run('learnScenario', { recording, events: request.events ?? [], settings });
  return { scenario, inputs: [{ role: 'lesson', item, uses: settings.groups ? ['groups'] : [] }] };
}
