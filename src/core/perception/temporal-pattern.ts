import type { PerceptionSettings } from './parameters.ts';

/**
 * Compresses what a person has lately seen into `patterns` × `coefficients` numbers, newest pattern first.
 *
 * Each visibility pattern is turned into nearness, x = 1 − distance / sight radius, and transformed on its own by the
 * orthonormal DCT-II, X_k = c_k Σ x_i cos(π/N (i + ½) k). Dividing by √(rays × patterns) makes the Euclidean distance
 * of two temporal patterns their root mean square difference, from 0 to 1. An empty view is all zeros.
 */
export class TemporalPatternCoder {
  readonly length: number;
  private readonly settings: PerceptionSettings;
  /** For each ray, its weight in each coefficient. */
  readonly basis: Float64Array;
  /** Of the rays that met something: where their part of the basis begins, and how near it was. */
  private readonly seen: Int32Array;
  private readonly nearness: Float64Array;

  constructor(settings: PerceptionSettings) {
    const { rays, patterns, coefficients } = settings;
    this.settings = settings;
    this.length = patterns * coefficients;
    this.seen = new Int32Array(rays);
    this.nearness = new Float64Array(rays);
    this.basis = Float64Array.from({ length: rays * coefficients }, (_, cell) => {
      const ray = Math.floor(cell / coefficients);
      const k = cell % coefficients;
      const scale = Math.sqrt((k === 0 ? 1 : 2) / rays) / Math.sqrt(rays * patterns);
      return scale * Math.cos((Math.PI / rays) * (ray + 0.5) * k);
    });
  }

  /** Starts the temporal pattern at `offset`, as if the view had always been the same. */
  begin(values: Float32Array, offset: number, distances: Float64Array): void {
    const { coefficients } = this.settings;
    this.transform(values, offset, distances);
    for (let i = coefficients; i < this.length; i++) values[offset + i] = values[offset + i - coefficients];
  }

  /** Adds the newest view to the temporal pattern at `offset`, and forgets the oldest. */
  advance(values: Float32Array, offset: number, distances: Float64Array): void {
    const { coefficients } = this.settings;
    for (let i = offset + this.length - 1; i >= offset + coefficients; i--) values[i] = values[i - coefficients];
    this.transform(values, offset, distances);
  }

  /** Swaps left and right: reversing the rays negates the odd coefficients. */
  mirror(values: Float32Array, offset: number): void {
    for (let i = 0; i < this.length; i++) if ((i % this.settings.coefficients) % 2 === 1) values[offset + i] *= -1;
  }

  isEmpty(values: Float32Array, offset: number): boolean {
    for (let i = 0; i < this.length; i += this.settings.coefficients) if (values[offset + i] !== 0) return false;
    return true;
  }

  private transform(values: Float32Array, offset: number, distances: Float64Array): void {
    const { coefficients, sightRadius } = this.settings;
    const { basis, seen, nearness } = this;
    const perMetre = 1 / sightRadius;
    let count = 0;
    for (let ray = 0; ray < distances.length; ray++) {
      if (distances[ray] === sightRadius) continue;
      seen[count] = ray * coefficients;
      nearness[count++] = 1 - distances[ray] * perMetre;
    }
    // Two sums at a time, as each has to wait for its last addition.
    for (let k = 0; k < coefficients; k += 2) {
      const other = Math.min(k + 1, coefficients - 1);
      let sum = 0;
      let otherSum = 0;
      for (let i = 0; i < count; i++) {
        sum += nearness[i] * basis[seen[i] + k];
        otherSum += nearness[i] * basis[seen[i] + other];
      }
      values[offset + k] = sum;
      values[offset + other] = otherSum;
    }
  }
}
