import type { Parameters, Settings } from '../parameters.ts';
import { MEASURING_STEP } from '../trajectories/summary.ts';

/** Those of every method. Each detector declares its own beside these. */
export const outlierParameters = {
  whole: {
    label: 'Judge whole tracks',
    default: false,
    advanced: true,
    help: 'Judges each unbroken track as one, instead of in overlapping segments.',
  },
  segment: {
    label: 'Segment length',
    unit: 's',
    default: 4,
    min: 0.8,
    max: 60,
    advanced: true,
    help: 'How much of a path is judged at once.',
  },
  stride: {
    label: 'Stride',
    unit: 's',
    default: 0.8,
    min: 0.1,
    max: 60,
    advanced: true,
    help: 'Time from the start of one segment to the start of the next.',
  },
  step: {
    label: 'Step',
    unit: 's',
    default: MEASURING_STEP,
    min: 0.04,
    max: 2,
    advanced: true,
    help: 'Both recordings are measured at this interval. Keep it at or above the time between the rows of each.',
  },
  radius: {
    label: 'Radius',
    unit: 'm',
    default: 2.5,
    min: 0.5,
    max: 20,
    advanced: true,
    help: 'People who come this near are neighbours.',
  },
  contact: {
    label: 'Contact',
    unit: 'm',
    default: 0.3,
    min: 0.05,
    max: 0.5,
    advanced: true,
    help: 'Centres nearer than this are a collision.',
  },
  standing: {
    label: 'Judge the pace of people who never move',
    default: false,
    advanced: true,
    help: 'Finds agents that never set off. Otherwise someone who stands for their whole track is taken for a bystander.',
  },
  trim: {
    label: 'Trim',
    unit: '%',
    default: 10,
    min: 0,
    max: 50,
    advanced: true,
    help: 'Without a reference, this share of the most extreme segments is not learned from, so that a common fault does not pass for normal.',
  },
  sample: {
    label: 'Sample',
    unit: 'segments',
    default: 3000,
    min: 100,
    max: 1_000_000,
    whole: true,
    advanced: true,
    help: 'A detector learns from at most this many reference segments, evenly spread. All segments are still scored.',
  },
} satisfies Parameters;

export type OutlierSettings = Settings<typeof outlierParameters>;
