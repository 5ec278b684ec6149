import { endOf, positionAt, type Recording, startOf, stretchesOf, type Track } from '../trajectories/recording.ts';
import type { Agent, Scenario } from './format.ts';
import { scenarioOf } from './parse.ts';

/** Seconds over which the entry velocity is measured: about one footstep, so that sway and jitter average out. */
const ENTRY_SPAN = 0.4;

type ReplayAgent = Agent & Required<Pick<Agent, 'goal'>>;

/** One agent for each person, who enters as they did and is bound for where they were last seen. */
export function replayScenario({ tracks, obstacles }: Recording): Omit<Scenario, 'agents'> & { agents: ReplayAgent[] } {
  const agents = tracks.map(replayAgent);
  return { ...scenarioOf({ obstacles, agents }), agents };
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
