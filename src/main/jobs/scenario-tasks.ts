import { type FloorPlanOptions, withFloorPlan } from '../../core/formats/floor-plan.ts';
import type { Point } from '../../core/geometry/point.ts';
import type { Progress } from '../../core/progress.ts';
import { checkScenario, type Problem } from '../../core/scenario/check.ts';
import { wrongUnit } from '../../core/scenario/checks/scale.ts';
import { MOST_PREVIEW_ROWS } from '../../core/scenario/editing/preview-length.ts';
import { placeFills } from '../../core/scenario/filling.ts';
import type { Scenario } from '../../core/scenario/format.ts';
import { Network } from '../../core/scenario/network.ts';
import { scenarioOf } from '../../core/scenario/parse.ts';
import { lastingLayout, planOf } from '../../core/scenario/plan.ts';
import type { RunPartial } from '../../core/simulation/preview.ts';
import { simulate, type SimulationRequest } from '../../core/simulation/simulate.ts';
import { parseFile } from '../files/read-text.ts';
import type { Emit } from './tasks.ts';

class Stopped extends Error {}

/** What the scenario editor has done for it in the background. */
export const scenarioTasks = {
  /** The checker's problems, and where the people of each fill will stand. */
  surveyScenario({ scenario, seed }: { scenario: Scenario; seed: number }): {
    problems: Problem[];
    standing: [fill: string, places: Point[]][];
  } {
    const fills = placeFills(scenario, lastingLayout(planOf(scenario)), seed);
    return {
      problems: checkScenario(scenario),
      standing: [...fills].map(([id, parties]) => [id, parties.flatMap(({ places }) => places ?? [])]),
    };
  },

  /**
   * Gives nothing once `stop`, which is shared memory, is set, or once it has sent all the rows that a page can take.
   * Cancelling the job would end the worker, and the next preview would have to wait for a new one.
   */
  previewRun({ request, stop }: { request: SimulationRequest; stop: Int32Array }, progress: Progress, emit: Emit) {
    const watching: Progress = (done, phase) => {
      if (Atomics.load(stop, 0)) throw new Stopped();
      progress(done, phase);
    };
    let rows = 0;
    const counting = (partial: RunPartial): void => {
      if (rows >= MOST_PREVIEW_ROWS) throw new Stopped();
      emit(partial);
      rows += partial.stretches.reduce((sum, { t }) => sum + t.length, 0);
    };
    try {
      const { recording, report } = simulate(request, watching, counting);
      return { tracks: recording.tracks, report };
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    }
  },

  readFloorPlan({ path, ...options }: FloorPlanOptions & { path: string }): { scenario: Scenario; notes: string[] } {
    return parseFile(path, (text, notes) => {
      const scenario = withFloorPlan(scenarioOf({}), text, options, notes);
      const doubts = wrongUnit({ scenario, network: new Network(scenario), layout: lastingLayout(planOf(scenario)) });
      return { scenario, notes: [...notes, ...doubts.map(({ sentence }) => sentence)] };
    });
  },
};
