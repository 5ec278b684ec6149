import { boundsAround } from '../geometry/area.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import type { Bounds, Point } from '../geometry/point.ts';
import { POPULATION_COLOURS, type Scenario } from '../scenario/format.ts';
import { planOf } from '../scenario/plan.ts';
import { boundsOf, type Recording, type Track } from '../trajectories/recording.ts';

/** Metres of ground around the tracks, where there is no floor. */
const VERGE = 3;

/** People who are shown in one colour. */
export interface Troupe {
  label: string;
  colour: string;
  /** Real people who were mixed into a run. */
  isRecorded: boolean;
  tracks: Track[];
}

/** A run or a recording with what is needed to show it. */
export interface Staging {
  troupes: Troupe[];
  obstacles: Obstacle[];
  /** Outlines run anticlockwise and holes clockwise. Never empty. */
  ground: Point[][];
  /** Of the tracks and the floor. */
  bounds: Bounds;
}

export function stagingOf({ tracks, obstacles }: Recording, scenario?: Scenario): Staging {
  const floor = scenario ? planOf(scenario).floor : [];
  const walked = tracks.length > 0 ? cornersAround(boundsOf(tracks)) : [];
  const bounds = boundsAround(floor.length + walked.length > 0 ? [...floor.flat(), ...walked] : [{ x: 0, y: 0 }]);
  const ground = floor.length > 0 ? floor : [cornersAround(boundsAround(cornersAround(bounds), VERGE))];
  const everyone = { label: 'People', colour: POPULATION_COLOURS[0], isRecorded: false, tracks };
  return { troupes: scenario ? troupesOf(tracks, scenario) : [everyone], obstacles, ground, bounds };
}

function cornersAround({ minX, minY, maxX, maxY }: Bounds): Point[] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}

/** A track has the id of its agent, or that of its fill or source and a number. */
function troupesOf(tracks: Track[], { populations, agents, fills, sources, recorded }: Scenario): Troupe[] {
  const origins = new Map([...agents, ...fills, ...sources].map((origin) => [origin.id, origin]));
  const members = Map.groupBy(tracks, ({ id }) => {
    const origin = origins.get(id) ?? origins.get(id.replace(/\.\d+$/, ''));
    if (!origin && recorded && id.startsWith('recorded.')) return undefined;
    return populations.find((population) => population.id === origin?.population) ?? populations[0];
  });
  return [
    ...populations.map((one) => ({ label: one.name, colour: one.colour, isRecorded: false, tracks: members.get(one) })),
    ...(recorded ? [{ label: 'Real', colour: recorded.colour, isRecorded: true, tracks: members.get(undefined) }] : []),
  ].flatMap(({ tracks: own, ...look }) => (own ? [{ ...look, tracks: own }] : []));
}
