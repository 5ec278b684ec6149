import { resolveSettings } from '../../parameters.ts';
import { noProgress } from '../../progress.ts';
import { simulate, type SimulationRequest } from '../../simulation/simulate.ts';
import { mean } from '../../statistics.ts';
import { endOf, startOf, timeSpanOf, type Track } from '../../trajectories/recording.ts';
import { flowThrough } from '../compare/flow.ts';
import { compareParameters } from '../compare/parameters.ts';
import { scoreAgainst, scoredTravellers } from '../compare/score.ts';
import { type BatchDesign, choicesOf, type Trial } from './design.ts';
import type { TrialFigures } from './figures.ts';

/** All that the runs of a batch need, so that they need no project. */
export interface BatchKit {
  design: BatchDesign;
  request: SimulationRequest;
  reference?: Track[];
}

/** Simulates one run and keeps only its figures: its seed and settings make it again. */
export function runTrial({ kit, trial }: { kit: BatchKit; trial: Trial }): TrialFigures {
  const { design, request, reference } = kit;
  const { recording, report } = simulate({ ...request, ...choicesOf(design, trial) }, noProgress);
  const { tracks } = recording;
  const stuck = new Set(report.stuck.map(({ id }) => id));
  // Whoever is neither stuck nor has arrived was still walking at the end, so their tracks end last.
  const arrivals = tracks
    .filter(({ id }) => !stuck.has(id))
    .sort((a, b) => endOf(a) - endOf(b))
    .slice(0, report.arrived);
  const { start, end } = timeSpanOf(tracks);
  const everyone = scoredTravellers(tracks, 0).movement;
  const settings = resolveSettings(compareParameters);
  const score =
    reference &&
    scoreAgainst({ ...scoredTravellers(reference, settings.travel), everyone: reference }, tracks, settings);
  const { contacts, groups } = score?.movement ?? everyone;
  return {
    distance: score?.figures.distance ?? NaN,
    detection: score?.figures.detection ?? NaN,
    arrived: report.arrived / report.agents,
    travelTime: mean(arrivals.map((track) => endOf(track) - startOf(track))),
    timeToEmpty: report.arrived === report.agents && !report.heldBack ? end - start : NaN,
    flow: design.line ? flowThrough(tracks, design.line).rate : NaN,
    meanSpeed: mean(everyone.values.speed),
    contacts,
    groups,
    stuck: stuck.size,
  };
}
