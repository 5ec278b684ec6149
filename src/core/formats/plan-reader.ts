import type { Plan } from '../scenario/plan.ts';

/** Gives a plan in metres, whose floor is outlines only. What the user should know of the reading goes into `notes`. */
export type PlanReader = (
  text: string,
  options: { metresPerUnit?: number; skipLayers: string[] },
  notes: string[],
) => Plan;
