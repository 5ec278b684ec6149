import { clamp } from '../statistics.ts';
import type { Patch } from './view.ts';

const CELLS_IN_BOX = 130;
/** Squared distances in the colours of a patch. */
const FIRST_VARIANCE = 22 ** 2;
const LEAST_VARIANCE = 12 ** 2;
/** How much of a person's outline stays the common one. It keeps the box centred on them. */
const COMMON_SHARE = 0.4;
/** Seconds over which each part of a look is averaged. */
const COLOUR_MEMORY = 2;
const VARIANCE_MEMORY = 0.7;
const OUTLINE_MEMORY = 1;

/** The chance that a point of a box is on the person. Both coordinates run from -1 to 1. */
export function silhouette(across: number, down: number): number {
  const radius = Math.sqrt(across ** 2 + down ** 4);
  return clamp((1.15 - radius) / 0.6, 0, 0.95);
}

/** How a person looks: a small picture of them, with a soft outline. */
export class Look {
  readonly columns: number;
  readonly rows: number;
  /** The height of the person's box, in cells. */
  readonly span: number;
  /** For each cell, the chance that the person covers it. */
  readonly cover: Float32Array;
  readonly colour: Float32Array;
  /** For each cell, one over the variance of its colour. */
  readonly precision: Float32Array;
  /** The sum of `cover`. */
  area = 0;
  private readonly common: Float32Array;
  private readonly outline: Float32Array;
  /** For each cell, the seconds of seeing that its colour rests on. */
  private readonly evidence: Float32Array;

  /** `aspect` is the box's width over its height. */
  constructor(aspect: number) {
    this.span = Math.sqrt(CELLS_IN_BOX / aspect);
    this.columns = Math.ceil(1.15 * this.span * aspect);
    this.rows = Math.ceil(1.05 * this.span);
    this.common = Float32Array.from({ length: this.columns * this.rows }, (_, i) =>
      silhouette(
        (2 * (i % this.columns) + 1 - this.columns) / (this.span * aspect),
        (2 * Math.floor(i / this.columns) + 1 - this.rows) / this.span,
      ),
    );
    this.outline = this.common.slice();
    this.cover = this.common.slice();
    this.colour = new Float32Array(3 * this.cover.length);
    this.precision = new Float32Array(this.cover.length).fill(1 / FIRST_VARIANCE);
    this.evidence = new Float32Array(this.cover.length);
  }

  /** How alike a cell of this look and a cell of a patch are, from 0 to 1. */
  likeness(cell: number, colour: Float32Array, other: number): number {
    const own = this.colour;
    const distance =
      (own[3 * cell] - colour[3 * other]) ** 2 +
      (own[3 * cell + 1] - colour[3 * other + 1]) ** 2 +
      (own[3 * cell + 2] - colour[3 * other + 2]) ** 2;
    const spread = 1 + 0.35 * distance * this.precision[cell];
    return 1 / (spread * spread);
  }

  /** The mean likeness to a patch that lies on this look's cells. */
  resemblance({ colour }: Patch): number {
    let sum = 0;
    for (let i = 0; i < this.cover.length; i++) sum += this.cover[i] * this.likeness(i, colour, i);
    return sum / this.area;
  }

  /** `patch` lies on this look's cells, `clear` is how far each is this person's alone, and it counts for `seconds`. */
  learn(patch: Patch, clear: Float32Array, seconds: number): void {
    this.area = 0;
    for (let i = 0; i < this.cover.length; i++) {
      const weight = seconds * (clear[i] * patch.foreground[i] + 1e-3);
      const first = this.evidence[i] === 0;
      this.evidence[i] = Math.min(Math.max(COLOUR_MEMORY, weight), this.evidence[i] + weight);
      const rate = weight / this.evidence[i];
      let distance = 0;
      for (let channel = 3 * i; channel < 3 * i + 3; channel++) {
        const difference = patch.colour[channel] - this.colour[channel];
        distance += difference * difference;
        this.colour[channel] += rate * difference;
      }
      if (!first) {
        const variance = 1 / this.precision[i];
        const change = Math.min(rate, weight / VARIANCE_MEMORY, 0.5) * (Math.min(distance, 5 * variance) - variance);
        this.precision[i] = 1 / clamp(variance + change, LEAST_VARIANCE, 3 * FIRST_VARIANCE);
      }
      this.outline[i] += Math.min(0.5, (seconds * clear[i]) / OUTLINE_MEMORY) * (patch.foreground[i] - this.outline[i]);
      const own = this.outline[i] * Math.min(0.95, 0.3 + 3 * this.common[i]);
      this.cover[i] = COMMON_SHARE * this.common[i] + (1 - COMMON_SHARE) * own;
      this.area += this.cover[i];
    }
  }
}
