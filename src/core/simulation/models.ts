import { isVehicle } from '../scenario/bodies.ts';
import type { Population } from '../scenario/format.ts';
import { heterSim } from './heter-sim/heter-sim.ts';
import { knn } from './knn/knn.ts';
import { lta } from './lta/lta.ts';
import type { Model } from './model.ts';
import { pagClassic } from './pag-classic/pag-classic.ts';
import { pag } from './pag/pag.ts';

export const models: Record<string, Model> = { pag, 'pag-classic': pagClassic, knn, lta, 'heter-sim': heterSim };

/** The name of the model that moves a population. Vehicles that name none do not take a run's model for walkers. */
export function modelFor(population: Population, runModel: string): string {
  return population.model ?? (isVehicle(population) && !models[runModel]?.movesVehicles ? 'heter-sim' : runModel);
}
