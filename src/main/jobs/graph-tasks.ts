import { buildGraph } from '../../core/graph/build-graph.ts';
import { layOutGraph } from '../../core/graph/explore/atlas.ts';
import { momentsOf } from '../../core/graph/explore/moments.ts';
import { noveltyOfRun } from '../../core/graph/explore/novelty.ts';
import { findAlike } from '../../core/graph/explore/search.ts';
import { type GraphContents, secondsByBehaviour, summariseGraph } from '../../core/graph/graph.ts';
import { secondsByKind } from '../../core/graph/kinds.ts';
import type { Direction } from '../../core/graph/labels.ts';
import type { GraphSettings } from '../../core/graph/parameters.ts';
import type { Progress } from '../../core/progress.ts';
import type { Recording } from '../../core/trajectories/recording.ts';

export const graphTasks = {
  layOutGraph,
  findAlike,
  noveltyOfRun,
  momentsOf: ({ recording, settings }: { recording: Recording; settings: GraphSettings }, progress: Progress) =>
    momentsOf(recording, settings, progress),
  buildGraph(
    { recordings, settings, ...direction }: { recordings: Recording[]; settings: GraphSettings } & Direction,
    progress: Progress,
  ) {
    const graph = buildGraph(recordings, settings, progress, direction);
    const contents: GraphContents = {
      secondsByKind: secondsByKind(recordings),
      ofVehicles: graph.ofVehicles,
      secondsByBehaviour: secondsByBehaviour(graph),
      keptBehaviours: [...(direction.behaviours ?? [])],
      keptEpisodes: direction.episodes?.flat().length ?? 0,
    };
    return { graph, summary: { ...summariseGraph(graph), ...contents } };
  },
};
