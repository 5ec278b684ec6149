import type { Point } from '../geometry/point.ts';
import { clamp } from '../statistics.ts';
import type { Box } from '../tracking/picture.ts';
import { exposure, type Figure, gainAt, gridOf, layersOf } from './layers.ts';
import { Look } from './look.ts';
import { corrected, type Motion, type MotionStep, predicted } from './motion.ts';
import { heightAt, type PersonSize } from './person-size.ts';
import { type Placement } from './placement.ts';
import { boxAt, centreOf, statureOf } from './sighting.ts';
import type { View } from './view.ts';

/** In statures a second: how fast someone first seen may be going, and how much that changes in a second. */
const FIRST_SPEED = 0.8;
const AGILITY = 0.4;
const VERT = 0.6;
/** The gain of a person in full view is about 1.5. */
const SURE_GAIN = 1;
const SIZE_STEP = 1.06;

/** One person whom the tracker is following, in the pixels of the view. */
export class Walker implements Figure {
  readonly look: Look;
  box: Box;
  across: MotionStep;
  down: MotionStep;
  /** From 0 to 1: how clearly the latest frame showed them. */
  confidence = 1;
  /** Seconds without being seen. They count for more when nothing hides the place where the person should be. */
  doubt = 0;
  age = 0;
  private readonly aspect: number;
  private readonly size?: PersonSize;
  /** Their height over that of a typical person at the same place; or in pixels, when that is not known. */
  private build: number;

  constructor(view: View, box: Box, others: Figure[], size?: PersonSize) {
    const centre = centreOf(box);
    const stature = statureOf(box);
    const still = (position: number, speed: number): MotionStep => {
      const motion: Motion = {
        position,
        velocity: 0,
        positionVariance: (0.04 * stature) ** 2,
        covariance: 0,
        velocityVariance: (speed * stature) ** 2,
      };
      return { seconds: 0, expected: motion, believed: motion };
    };
    this.box = box;
    this.size = size;
    this.aspect = box.width / box.height;
    this.build = box.height / (size ? heightAt(size, centre) : 1);
    this.across = still(centre.x, FIRST_SPEED);
    this.down = still(centre.y, FIRST_SPEED * this.foreshortening);
    this.look = new Look(this.aspect);
    const patch = view.patch(gridOf(this));
    this.look.learn(patch, layersOf(patch, others, 0).through, 0.2);
  }

  /** Seen from the side, a step away from the camera moves a person little in the picture. */
  private get foreshortening(): number {
    return clamp(VERT + (this.aspect - 0.5), VERT, 1);
  }

  predict(seconds: number, cameraShift: Point): void {
    const agility = AGILITY * statureOf(this.box);
    const step = ({ believed }: MotionStep, shift: number, agility: number): MotionStep => {
      const expected = predicted({ ...believed, position: believed.position + shift }, seconds, agility);
      return { seconds, expected, believed: expected };
    };
    this.across = step(this.across, cameraShift.x, agility);
    this.down = step(this.down, cameraShift.y, agility * this.foreshortening);
    this.age += seconds;
    this.fitBox();
  }

  moveTo({ centre, variance }: Placement): void {
    this.across.believed = corrected(this.across.expected, centre.x, variance.x);
    this.down.believed = corrected(this.down.expected, centre.y, variance.y);
    this.fitBox();
  }

  /** Judges how well the person was seen, and learns from as much of them as was. */
  review(view: View, others: Figure[]): void {
    const { seconds } = this.across;
    const layers = layersOf(view.patch(gridOf(this)), others, this.box.y + this.box.height);
    const gain = gainAt(layers, this.look, 0, 0);
    const exposed = exposure(layers, this.look);
    this.confidence = clamp(gain / SURE_GAIN, 0, 1);
    if (this.confidence > 0.3) this.doubt = Math.max(0, this.doubt - 4 * seconds * this.confidence);
    else this.doubt += seconds * (gain < 0 ? 1 + 3 * exposed : 1);
    if (this.confidence < 0.3) return;
    if (exposed > 0.7) this.resize(view, others, seconds);
    const clear = layers.vacant.map((vacant, i) => vacant ** 2 * (1 - layers.patch.occluded[i]));
    this.look.learn(layers.patch, clear, seconds * this.confidence);
  }

  private resize(view: View, others: Figure[], seconds: number): void {
    const { look, box } = this;
    const totalGain = (scale: number): number => {
      const patch = view.patch(gridOf({ look, box: boxAt(centreOf(box), box.width * scale, box.height * scale) }));
      return gainAt(layersOf(patch, others, box.y + box.height), look, 0, 0) * scale ** 1.5;
    };
    const slope = clamp(2 * (totalGain(SIZE_STEP) - totalGain(1 / SIZE_STEP)), -1, 1);
    this.build *= Math.exp(0.15 * seconds * slope);
    if (this.size && Math.abs(Math.log(this.build)) < 0.4) this.build **= Math.exp(-seconds * 0.3);
  }

  private fitBox(): void {
    const centre = { x: this.across.believed.position, y: this.down.believed.position };
    const height = this.build * (this.size ? heightAt(this.size, centre) : 1);
    this.box = boxAt(centre, this.aspect * height, height);
  }
}
