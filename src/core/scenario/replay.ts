import { type KindName, kindOf, KINDS } from '../trajectories/kinds.ts';
import {
  endOf,
  positionAt,
  type Recording,
  type Size,
  startOf,
  stretchesOf,
  type Track,
} from '../trajectories/recording.ts';
import { pluralOf } from './bodies.ts';
import type { Agent, Scenario } from './format.ts';
import { scenarioOf } from './parse.ts';
import { vehicleSize } from './schema.ts';

/** Seconds over which the entry velocity is measured: about one footstep, so that sway and jitter average out. */
const ENTRY_SPAN = 0.4;

type ReplayAgent = Agent & Required<Pick<Agent, 'goal'>>;

/** One agent for each person, who enters as they did and is bound for where they were last seen. */
export function replayScenario({ tracks, obstacles }: Recording): Omit<Scenario, 'agents'> & { agents: ReplayAgent[] } {
  const kinds = (Object.keys(KINDS) as KindName[]).filter((kind) => tracks.some((track) => kindOf(track) === kind));
  // Among walkers alone, the scenario's usual population will do.
  const populations = kinds.some((kind) => kind !== 'walker')
    ? kinds.map((kind) => ({ id: `${kind} population`, name: pluralOf(kind), kind }))
    : [];
  const agents = tracks.map((track): ReplayAgent => {
    const own = populations.find(({ kind }) => kind === kindOf(track));
    const size = track.size && kindOf(track) !== 'walker' ? plausible(track.size) : undefined;
    return { ...replayAgent(track), ...(own && { population: own.id }), ...(size && { size }) };
  });
  return { ...scenarioOf({ obstacles, populations, agents }), agents };
}

/** A size that no vehicle has gives way to the usual one of its kind. */
function plausible(size: Size): Size | undefined {
  return vehicleSize.safeParse(size).data;
}

export function replayAgent(track: Track): ReplayAgent {
  const { id, x, y } = track;
  const time = startOf(track);
  const position = { x: x[0], y: y[0] };
  const span = Math.min(ENTRY_SPAN, endOf(stretchesOf(track)[0]) - time);
  const later = positionAt(track, time + span) ?? position;
  const velocity = span > 0 ? { x: (later.x - x[0]) / span, y: (later.y - y[0]) / span } : { x: 0, y: 0 };
  return { id, name: id, time, position, velocity, goal: { x: x[x.length - 1], y: y[y.length - 1] } };
}
