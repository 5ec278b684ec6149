import type { Layout } from '../../geometry/layout.ts';
import { Eye } from '../../perception/eye.ts';
import type { PerceptionSettings } from '../../perception/parameters.ts';
import type { Perceiver } from '../../perception/perceiver.ts';
import { TemporalPatternCoder } from '../../perception/temporal-pattern.ts';
import { type KernelFunction, loadKernel } from './kernel.ts';
import { SIGHT } from './kernels.ts';
import * as layout from './sight-layout.ts';

export type Looker = Pick<Perceiver, 'open' | 'seePerson' | 'begin' | 'advance'>;

/** A `Perceiver` of visibility that casts its rays at people in a WebAssembly SIMD kernel, in single precision. */
export class QuickSight implements Looker {
  private readonly settings: PerceptionSettings;
  private readonly eye: Eye;
  private readonly length: number;
  private readonly look: KernelFunction;
  private readonly distances: Float32Array;
  private readonly pattern: Float32Array;
  private readonly people: Float32Array;
  private readonly edge: { cos: number; sin: number };
  private readonly origin = { x: NaN, y: NaN };
  private heading = NaN;
  private count = 0;

  constructor(settings: PerceptionSettings) {
    const { rays, coefficients, fieldOfView } = settings;
    const { buffer, exports } = loadKernel(SIGHT, layout.END);
    const floats = (address: number, length: number): Float32Array => new Float32Array(buffer, address, length);
    const { basis, length } = new TemporalPatternCoder(settings);
    this.settings = settings;
    this.eye = new Eye(settings);
    this.length = length;
    this.look = exports.look;
    this.distances = floats(layout.DISTANCES, rays);
    this.pattern = floats(layout.PATTERN, coefficients);
    this.people = floats(layout.PEOPLE, 2 * layout.MOST_PEOPLE);
    this.edge = { cos: Math.cos((fieldOfView * Math.PI) / 360), sin: Math.sin((fieldOfView * Math.PI) / 360) };
    floats(layout.RAY_FORWARD, rays).set(this.eye.angles.map(Math.cos));
    floats(layout.RAY_LEFT, rays).set(this.eye.angles.map(Math.sin));
    const rows = floats(layout.BASIS, layout.MOST_RAYS * coefficients);
    basis.forEach((value, cell) => {
      rows[(cell % coefficients) * layout.MOST_RAYS + Math.floor(cell / coefficients)] = value;
    });
  }

  open(x: number, y: number, heading: number, _speed: number, ground: Layout): void {
    const { origin, eye, distances } = this;
    origin.x = x;
    origin.y = y;
    this.heading = heading;
    this.count = 0;
    if (ground.barriers.length === 0) return void distances.fill(this.settings.sightRadius);
    eye.open(origin, heading, ground);
    for (let ray = 0; ray < distances.length; ray++) distances[ray] = eye.distances[ray];
  }

  seePerson(x: number, y: number): void {
    this.people[2 * this.count] = x - this.origin.x;
    this.people[2 * this.count++ + 1] = y - this.origin.y;
  }

  begin(states: Float32Array, offset: number): void {
    this.cast();
    for (let i = 0; i < this.length; i++) states[offset + i] = this.pattern[i % this.pattern.length];
  }

  advance(states: Float32Array, offset: number): void {
    const { pattern } = this;
    const width = pattern.length;
    this.cast();
    for (let i = offset + this.length - 1; i >= offset + width; i--) states[i] = states[i - width];
    for (let k = 0; k < width; k++) states[offset + k] = pattern[k];
  }

  private cast(): void {
    const { rays, coefficients, bodyRadius, sightRadius } = this.settings;
    const { count, heading, edge } = this;
    this.look(
      count,
      rays,
      coefficients,
      Math.cos(heading),
      Math.sin(heading),
      edge.cos,
      edge.sin,
      bodyRadius,
      sightRadius,
    );
  }
}
