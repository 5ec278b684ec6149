import { z } from 'zod';
import { graphParameters } from '../../../core/graph/parameters.ts';
import { resolveSettings } from '../../../core/parameters.ts';
import { describeNode, nodesVisited, openGraph, sourceOf } from '../../actions/graph-contents.ts';
import { createGraph } from '../../actions/graphs.ts';
import { loadRecording } from '../../actions/recordings.ts';
import { findTagged, searchAlike, tagEpisodes } from '../../actions/searches.ts';
import { traceRun, weighedEdges } from '../../actions/steps.ts';
import { itemId, naming, procedure, settings } from '../procedure.ts';

const recordings = z.array(itemId);
const someone = { recording: itemId, person: z.string() };
const episodes = z.array(z.object({ ...someone, start: z.number(), end: z.number() }));

export const graphProcedures = {
  buildGraph: procedure(
    {
      recordings: recordings.min(1),
      behaviours: z.array(z.string()).optional(),
      episodes: episodes.optional(),
      settings,
      ...naming,
    },
    ({ jobs, project }, request) =>
      jobs.start(`Building ${request.name}`, (work) => createGraph(project, work, request)),
  ),
  moments: procedure({ recording: itemId, settings }, ({ jobs, project }, request) =>
    jobs.start('Comparing moments', async (work) =>
      work.run('momentsOf', {
        recording: loadRecording(project, request.recording).recording,
        settings: resolveSettings(graphParameters, request.settings),
      }),
    ),
  ),
  graphAtlas: procedure({ graph: itemId }, ({ jobs, project }, { graph }) =>
    jobs.start('Drawing the graph', async (work) => work.run('layOutGraph', openGraph(project, graph).graph)),
  ),
  graphNode: procedure({ graph: itemId, node: z.int() }, ({ project }, { graph, node }) =>
    describeNode(project, graph, node),
  ),
  nodesVisited: procedure({ graph: itemId, ...someone }, ({ project }, request) =>
    nodesVisited(project, request.graph, request),
  ),
  exampleSources: procedure({ graph: itemId, examples: z.array(z.int()) }, ({ project }, { graph, examples }) => {
    const opened = openGraph(project, graph);
    return examples.map((example) => sourceOf(opened, example));
  }),
  runTrace: procedure({ run: itemId }, ({ jobs, project }, { run }) =>
    jobs.start('Tracing the run', (work) => traceRun(project, work, run)),
  ),
  weighedEdges: procedure(
    { run: itemId, graph: itemId, person: z.string(), time: z.number() },
    ({ jobs, project }, request) =>
      jobs.start('Weighing the step again', (work) => weighedEdges(project, work, request)),
  ),
  findTagged: procedure({ recordings }, ({ project }, request) => findTagged(project, request.recordings)),
  findAlike: procedure(
    {
      recordings,
      like: z.object({ ...someone, time: z.number() }),
      count: z.int().positive(),
      settings,
      viewOnly: z.boolean().optional(),
    },
    ({ jobs, project }, request) => jobs.start('Searching', async (work) => searchAlike(project, work, request)),
  ),
  tagEpisodes: procedure({ episodes, behaviour: z.string() }, ({ project }, request) =>
    tagEpisodes(project, request.episodes, request.behaviour),
  ),
};
