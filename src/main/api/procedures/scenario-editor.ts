import { z } from 'zod';
import { PLAN_UNITS } from '../../../core/formats/floor-plan.ts';
import { readScenarioFile } from '../../../core/formats/scenario-file.ts';
import { parseScenario } from '../../../core/scenario/parse.ts';
import { adoptBackdrop, backdropPicture, storeBackdrop } from '../../actions/backdrops.ts';
import { previewScenario } from '../../actions/previews.ts';
import { saveScenario, scenarioVersion } from '../../actions/scenario-edits.ts';
import { createScenario, loadScenario } from '../../actions/scenarios.ts';
import { createStarterGraph } from '../../actions/starter-graph.ts';
import { parseFile } from '../../files/read-text.ts';
import type { Started } from '../../jobs/job.ts';
import type { TaskOutput } from '../../jobs/tasks.ts';
import { filePath, itemId, positive, procedure, settings } from '../procedure.ts';

const item = itemId;
const seed = z.uint32();

/** Milliseconds for a preview to notice that it is stopped, before its worker is ended. */
const GRACE = 1500;
/** The stop flag of each preview that is running, by its job. */
const previews = new Map<number, Int32Array>();

export const scenarioEditorProcedures = {
  addScenario: procedure({ name: z.string(), scenario: z.unknown() }, (session, { name, scenario: written }) => {
    const scenario = parseScenario(written);
    const project = session.projectOrNew(name);
    const added = createScenario(project, { scenario }, { name }).item;
    if (scenario.backdrop) adoptBackdrop(project, added.id, scenario.backdrop.image);
    return added;
  }),
  /** Nothing if the scenario still has that stamp. */
  scenarioSince: procedure({ item, stamp: z.string().optional() }, ({ project }, request) => {
    const version = scenarioVersion(project, request.item);
    return version.stamp === request.stamp
      ? undefined
      : { ...version, scenario: loadScenario(project, request.item).scenario };
  }),
  saveScenario: procedure(
    { item, stamp: z.string(), label: z.string(), scenario: z.unknown() },
    ({ project }, request) => saveScenario(project, request),
  ),
  readScenarioFile: procedure({ path: filePath }, (_, { path }) => parseFile(path, readScenarioFile)),
  readFloorPlan: procedure(
    { path: filePath, unit: z.enum(PLAN_UNITS).optional(), skipLayers: z.array(z.string()) },
    ({ jobs }, request) => jobs.start('Reading the plan', (work) => work.run('readFloorPlan', request)),
  ),
  storeBackdrop: procedure({ item, path: filePath }, ({ project }, request) =>
    storeBackdrop(project, request.item, request.path),
  ),
  backdropPicture: procedure({ image: z.string() }, ({ project }, { image }) => backdropPicture(project, image)),
  surveyScenario: procedure({ item, seed }, ({ jobs, project }, request) => {
    const { scenario } = loadScenario(project, request.item);
    return jobs.start('Checking', (work) => work.run('surveyScenario', { scenario, seed: request.seed }));
  }),
  previewScenario: procedure(
    { item, graph: itemId.optional(), model: z.string(), seed, duration: positive.optional(), settings },
    ({ jobs, project }, request) => {
      const stop = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
      const started: Started<TaskOutput<'previewRun'>> = jobs.start('Preview', (work) =>
        previewScenario(project, work, request, stop).finally(() => previews.delete(started.job)),
      );
      previews.set(started.job, stop);
      return started;
    },
  ),
  stopPreview: procedure({ job: z.int() }, ({ jobs }, { job }) => {
    const stop = previews.get(job);
    if (!stop) return;
    Atomics.store(stop, 0, 1);
    setTimeout(() => jobs.cancel(job), GRACE).unref();
  }),
  createStarterGraph: procedure(
    { recording: z.string(), graph: z.string(), traffic: z.boolean().optional() },
    ({ jobs, project }, names) => jobs.start('Making examples', (work) => createStarterGraph(project, work, names)),
  ),
};
