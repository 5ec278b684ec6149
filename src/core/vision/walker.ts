import { magnitude, type Point } from '../geometry/point.ts';
import { clamp, mean } from '../statistics.ts';
import type { Box } from '../tracking/picture.ts';
import { exposure, type Figure, gainAt, gridOf, type Layers, layersOf } from './layers.ts';
import { Look } from './look.ts';
import { corrected, jolted, type Motion, type MotionStep, predicted } from './motion.ts';
import { heightAt, type PersonSize } from './person-size.ts';
import { place } from './placement.ts';
import { boxAt, centreOf, statureOf } from './sighting.ts';
import type { View } from './view.ts';

/** In statures a second: how fast someone first seen may be going, and how much that changes in a second. */
const FIRST_SPEED = 0.8;
const AGILITY = 0.33;
/** Seen from the side, a step away from the camera moves a person this much less in the picture than a step across. */
const FORESHORTENING = 0.6;
/** The gain of a person in full view is about 1.5. */
const SURE_GAIN = 1;
/** The least gain, for each share of the person that is exposed, at which they count as seen. */
const SEEN_GAIN = 0.3;
const LEAST_EXPOSURE = 0.25;
/** In statures: how far off its expected place a second, wider search looks. */
const DASH = 0.3;
const DASH_CONFIDENCE = 0.9;
/** Shares of the previous frame's gain: below the first that search is made, and above the second it is believed. */
const DASH_BELOW = 0.5;
const DASH_ABOVE = 0.75;
/** Someone who stands for most of the video is part of the plate, and is known only by looking this much the same. */
const STANDING_RESEMBLANCE = 0.65;
/** What the first sight of a person is worth, in seconds of watching. */
const FIRST_SIGHT = 0.2;
const SIZE_STEP = 1.06;
const RESIZE_SECONDS = 0.5;
/** Shares a second: how fast a box may grow, and how fast it returns to the size that perspective gives it. */
const GROWTH = 0.15;
const CONFORMITY = 0.3;
/** Gains are per cell; this sets a larger box that explains more against a smaller one that fits better. */
const AREA_POWER = 1.5;

/** One person whom the tracker is following, in the pixels of the view. */
export class Walker implements Figure {
  readonly look: Look;
  box: Box;
  across: MotionStep;
  down: MotionStep;
  /** From 0 to 1: how clearly the latest frame showed them. */
  confidence = 1;
  /** Seconds without being seen. They count for more in plain view, and for less behind known scenery. */
  doubt = 0;
  age = 0;
  private readonly aspect: number;
  private readonly size?: PersonSize;
  /** Their height over that of a typical person at the same place; or in pixels, when that is not known. */
  private build: number;
  private readonly firstBuild: number;
  private resizedAt = 0;
  /** In the latest frame. */
  private gain = 1.5 * SURE_GAIN;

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
    this.firstBuild = this.build;
    this.across = still(centre.x, FIRST_SPEED);
    this.down = still(centre.y, FIRST_SPEED * this.foreshortening);
    // A box drawn around a long stride or an outstretched arm says little about the person's shape.
    const isOfUsualShape = size && Math.abs(Math.log(this.aspect / size.aspect)) < 0.6;
    this.look = new Look(isOfUsualShape ? size.aspect : clamp(this.aspect, 0.1, 10));
    const patch = view.patch(gridOf(this));
    // Nothing stands out: the person is in the plate, and the box has to be taken at its word.
    if (mean(patch.foreground) < 0.03) patch.foreground.fill(0.5);
    this.look.learn(patch, layersOf(patch, others, -Infinity).through, FIRST_SIGHT);
  }

  /** A box as wide as it is tall is seen from above, where all directions are alike. */
  private get foreshortening(): number {
    return clamp(FORESHORTENING + (this.aspect - 0.5), FORESHORTENING, 1);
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

  /** Moves to where the view shows the person. */
  settle(view: View, others: Figure[]): void {
    let [across, down] = [this.across.expected, this.down.expected];
    const { seconds } = this.across;
    let placement = place(view, this, across, down, seconds, others);
    // In full view a moment ago and now hardly there: they may be far faster than a walker, or frames were dropped.
    if (this.confidence > DASH_CONFIDENCE && placement.gain < DASH_BELOW * this.gain) {
      const [dashAcross, dashDown] = [across, down].map((motion) =>
        jolted(motion, seconds, DASH * statureOf(this.box)),
      );
      const dash = place(view, this, dashAcross, dashDown, seconds, others);
      if (dash.gain > DASH_ABOVE * this.gain) [across, down, placement] = [dashAcross, dashDown, dash];
    }
    const { centre, variance } = placement;
    this.across = { seconds, expected: across, believed: corrected(across, centre.x, variance.x) };
    this.down = { seconds, expected: down, believed: corrected(down, centre.y, variance.y) };
    this.fitBox();
  }

  /** Judges how well the person was seen, and learns from as much of them as was. */
  review(view: View, others: Figure[]): void {
    const { seconds } = this.across;
    const layers = layersOf(view.patch(gridOf(this)), others, this.box.y + this.box.height);
    const gain = gainAt(layers, this.look, 0, 0);
    const exposed = exposure(layers, this.look);
    this.gain = gain;
    this.confidence = clamp(gain / SURE_GAIN, 0, 1);
    if (gain > SEEN_GAIN) this.doubt = Math.max(0, this.doubt - 4 * seconds * this.confidence);
    else if (this.isStanding(layers)) [this.confidence, this.doubt] = [STANDING_RESEMBLANCE, 0];
    else if (gain < SEEN_GAIN * Math.max(LEAST_EXPOSURE, exposed))
      this.doubt += seconds * (gain < 0 ? 1 + exposed : 1 - mean(layers.patch.occluded));
    if (gain <= SEEN_GAIN) return;
    if (exposed > 0.7 && this.age - this.resizedAt > RESIZE_SECONDS) this.resize(view, others);
    const { vacant: clear, patch } = layers;
    for (let i = 0; i < clear.length; i++) clear[i] *= clear[i] * (1 - patch.occluded[i]);
    this.look.learn(patch, clear, seconds * this.confidence);
  }

  private isStanding({ patch }: Layers): boolean {
    const speed = magnitude(this.across.believed.velocity, this.down.believed.velocity) / statureOf(this.box);
    return speed < 0.3 && mean(patch.foreground) < 0.2 && this.look.resemblance(patch) > STANDING_RESEMBLANCE;
  }

  private resize(view: View, others: Figure[]): void {
    const { look, box } = this;
    const totalGain = (scale: number): number => {
      const patch = view.patch(gridOf({ look, box: boxAt(centreOf(box), box.width * scale, box.height * scale) }));
      return gainAt(layersOf(patch, others, box.y + box.height), look, 0, 0) * scale ** AREA_POWER;
    };
    const slope = clamp(2 * (totalGain(SIZE_STEP) - totalGain(1 / SIZE_STEP)), -1, 1);
    this.build *= Math.exp(GROWTH * RESIZE_SECONDS * slope);
    if (this.size) this.build *= (this.firstBuild / this.build) ** (CONFORMITY * RESIZE_SECONDS);
    this.resizedAt = this.age;
  }

  private fitBox(): void {
    const centre = { x: this.across.believed.position, y: this.down.believed.position };
    const height = this.build * (this.size ? heightAt(this.size, centre) : 1);
    this.box = boxAt(centre, this.aspect * height, height);
  }
}
