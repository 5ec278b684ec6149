import { type Figure, FIGURES } from '../compare/figures.ts';

/** By the keys that they have in JSON and CSV. */
export const BATCH_FIGURES = {
  distance: FIGURES.distance,
  detection: FIGURES.detection,
  arrived: { label: 'Arrived', unit: '%', digits: 1, help: 'Agents who reached their goal before the run ended.' },
  travelTime: {
    label: 'Travel time',
    unit: 's',
    digits: 2,
    help: 'From entry to arrival: the mean of those who arrived.',
  },
  timeToEmpty: {
    label: 'Time to empty',
    unit: 's',
    digits: 1,
    help: 'From the first entry to the last arrival, in a run in which everyone arrived.',
  },
  flow: FIGURES.flow,
  meanSpeed: { label: 'Mean speed', unit: 'm/s', digits: 2, help: "Over all of everyone's time, standing included." },
  contacts: FIGURES.contacts,
  groups: FIGURES.groups,
  stuck: { label: 'Stuck', unit: 'agents', digits: 1, help: 'Agents who could not reach their goal.' },
} satisfies Record<string, Figure>;

export type BatchFigureKey = keyof typeof BATCH_FIGURES;
export const BATCH_FIGURE_KEYS = Object.keys(BATCH_FIGURES) as BatchFigureKey[];

/** NaN where a figure does not apply. */
export type TrialFigures = Record<BatchFigureKey, number>;
