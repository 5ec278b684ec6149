import { count, counted, type Fact, percent } from '../facts.ts';
import { decimal } from '../formats/lines.ts';
import { stateParameter } from '../perception/states.ts';
import { kindsText } from '../trajectories/kinds.ts';
import type { RecordingSummary } from '../trajectories/summary.ts';
import type { Details, Input, Item, Kind } from './item.ts';

function recordingFacts(summary: RecordingSummary): Fact[] {
  const { people, kinds, rows, start, end, medianSpeed, obstacles, destinations, groups } = summary;
  return [
    ['People', count(people)],
    ['Kinds', kindsText(kinds)],
    ['Rows', count(rows)],
    ['Time', `${start.toFixed(1)} to ${end.toFixed(1)} s`],
    ['Median speed', medianSpeed === null ? 'unknown' : `${medianSpeed.toFixed(2)} m/s`],
    ['Obstacles', obstacles ? count(obstacles) : ''],
    ['Destinations', destinations ? count(destinations) : ''],
    ['Groups', groups ? count(groups) : ''],
  ];
}

function secondsOfEach(seconds: Record<string, number> = {}): string {
  const present = Object.entries(seconds).filter(([, time]) => time > 0);
  return present.map(([name, time]) => `${name} ${count(Math.round(time))} s`).join(', ');
}

/** A fact with an empty value is left out. */
const FACTS: { [K in Kind]: (details: Details[K]) => Fact[] } = {
  video: ({ width, height, frames, statedFps, fps = statedFps ?? NaN, people, proposed, calibrated, synthetic }) => [
    ['Picture', `${width} × ${height} pixels`],
    ['Frames', `${count(frames)} at ${decimal(fps, 3)} frames/s`],
    ['People', `${count(people)}${proposed ? `, and ${count(proposed)} proposed` : ''}`],
    ['Calibrated', calibrated ? 'yes' : 'no'],
    ['Source', synthetic ? "Synthetic: Footfall's generator" : ''],
  ],
  recording: (details) => [
    ...recordingFacts(details),
    ['Source', details.synthetic ? `Synthetic: ${details.source}` : details.source],
    ['Credit', details.credit ?? ''],
  ],
  graph: (details) => [
    ['Examples', count(details.examples)],
    ['Nodes', count(details.nodes)],
    ['Edges', count(details.edges)],
    ['Interaction-free', count(details.interactionFree)],
    ['Dead ends removed', count(details.deadEndsRemoved)],
    ['State', String(details.settings.state ?? stateParameter.default)],
    [
      'Only',
      [
        ...(details.keptBehaviours ?? []),
        ...(details.keptEpisodes ? [counted(details.keptEpisodes, 'chosen moment')] : []),
      ].join(', '),
    ],
    ['Tagged', secondsOfEach(details.secondsByBehaviour)],
    [
      'Seen',
      Object.keys(details.secondsByKind ?? {}).some((kind) => kind !== 'walker')
        ? secondsOfEach(details.secondsByKind)
        : '',
    ],
    ['Examples of', details.ofVehicles ? 'riders and vehicles: too few are on foot' : ''],
  ],
  scenario: ({ agents, obstacles }) => [
    ['Agents', count(agents)],
    ['Obstacles', count(obstacles)],
  ],
  run: (details) => [
    ['Arrived', `${count(details.arrived)} of ${count(details.agents)}`],
    ['Still there', stillThere(details) > 0 ? `${count(stillThere(details))} when it ended` : ''],
    ['Stuck', details.stuck.length ? counted(details.stuck.length, 'agent') : ''],
    [
      'Real people',
      details.recorded ? `${count(details.recorded.people)}, ${counted(details.recorded.collisions, 'collision')}` : '',
    ],
    ['Median deviation', details.recorded ? `${details.recorded.medianDeviation.toFixed(2)} m` : ''],
    ['Overlap guard', `${percent(details.guardShare)} of steps`],
    ...recordingFacts(details),
    ['Model', `${details.models?.join(' and ') ?? details.model}, seed ${details.seed}`],
  ],
  batch: ({ model, runs, planned, seeds, varied }) => [
    ['Runs', runs < planned ? `${count(runs)} of ${count(planned)}` : count(runs)],
    ['Model', `${model}, ${counted(seeds, 'seed')}`],
    ['Varied', varied.join(', ')],
  ],
};

const ROLES: Record<Input['role'], string> = {
  example: 'Built from',
  lesson: 'Learned from',
  replay: 'Replays',
  scenario: 'Scenario',
  graph: 'Graph',
  reference: 'Reference',
};

export function itemFacts<K extends Kind>(item: { kind: K; details: Details[K] } & Pick<Item, 'inputs'>): Fact[] {
  const inputs = [...Map.groupBy(item.inputs, ({ role }) => role)].map(([role, alike]): Fact => [
    // A run takes a recording only to mix its people in.
    role === 'replay' && item.kind === 'run' ? 'Mixed with' : ROLES[role],
    alike.map(({ name }) => name).join(', '),
  ]);
  return [...FACTS[item.kind](item.details), ...inputs].filter(([, value]) => value);
}

/** Those of a run who had neither arrived nor got stuck when its time was up. */
export function stillThere({ agents, arrived, stuck }: { agents: number; arrived: number; stuck: unknown[] }): number {
  return agents - arrived - stuck.length;
}
