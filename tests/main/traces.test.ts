import { join } from 'node:path';
import { expect, test } from 'vitest';
import { noProgress } from '../../src/core/progress.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { scenarioOf } from '../../src/core/scenario/parse.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';
import { createGraph } from '../../src/main/actions/graphs.ts';
import { addRecording } from '../../src/main/actions/recordings.ts';
import { createRun } from '../../src/main/actions/runs.ts';
import { createScenario } from '../../src/main/actions/scenarios.ts';
import { editTags } from '../../src/main/actions/tags.ts';
import { explainStep, loadTrace } from '../../src/main/actions/traces.ts';
import { workOnThisThread } from '../../src/main/jobs/work.ts';
import { findItem } from '../../src/main/project/items.ts';
import { closeProject, openProject } from '../../src/main/project/project.ts';
import { scratchFolder } from '../support/scratch.ts';

test('a step can be explained until the run’s own scenario or graph changes', async () => {
  const project = openProject(join(scratchFolder(), 'a.footfall'), { create: true });
  const work = workOnThisThread(noProgress);
  const { recording, tags } = taggedStreet({ seed: 1, seconds: 60 });
  addRecording(project, { name: 'street' }, recording, { ...summariseRecording(recording), source: 'test' });
  await createGraph(project, work, { name: 'graph', recordings: ['street'] });
  const scenario = scenarioOf({ agents: [{ id: 'a', position: [0, 0], goal: [9, 0] }] });
  createScenario(project, { scenario }, { name: 'walk' });
  await createRun(project, work, { name: 'run', scenario: 'walk' });
  const explain = () => explainStep(project, work, { run: 'run', person: 'a', time: 2 });

  editTags(project, 'Tag', { recording: 'street', add: [tags[0]] });
  expect(findItem(project, 'run', ['run']).outOfDate).toMatch(/tags/);
  expect((await explain()).example).toBe((await loadTrace(project, work, 'run')).example[5]);

  createScenario(project, { scenario }, { name: 'walk', replace: true });
  await expect(explain()).rejects.toThrow('"walk" has changed since the run "run"');
  closeProject(project);
});
