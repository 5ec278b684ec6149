import type { Layout } from '../../geometry/layout.ts';
import type { Point } from '../../geometry/point.ts';
import type { Scenario } from '../format.ts';
import type { Network } from '../network.ts';

export interface Problem {
  /** After an error the run cannot be what was meant. A warning may be intended. */
  severity: 'error' | 'warning';
  /** The cause and the cure. */
  sentence: string;
  /** Where to mark it on the plan. */
  position?: Point;
  /** The id of the element to select. */
  element?: string;
}

/** A scenario with what several checks need of it. */
export interface Inspection {
  scenario: Scenario;
  network: Network;
  layout: Layout;
}

export type Check = (inspection: Inspection) => Problem[];
