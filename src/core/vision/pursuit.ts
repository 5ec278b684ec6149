import type { Box, Picture } from '../tracking/picture.ts';
import { type Background, plateNear } from './background.ts';
import { cameraShift, pyramidOf } from './camera-shift.ts';
import { Crowd, hasLeft, isLost } from './crowd.ts';
import { Palette } from './palette.ts';
import { heightAt, type PersonSize } from './person-size.ts';
import { boxAt, centreOf, type Placed, shareWithin, statureOf } from './sighting.ts';
import { type View, viewAgainstPlate } from './view.ts';
import { Walker } from './walker.ts';

/** Following one person, a frame at a time, in the pixels of the pictures that it is given. */
export interface Pursuit {
  person: Walker;
  advance(picture: Picture, frame: number, seconds: number): void;
}

/** In statures from the person: how far around them others are followed too. */
const NEIGHBOURHOOD = 1.2;
const ADMIT_SECONDS = 0.3;
const NEIGHBOUR_PATIENCE = 2;
/** Seconds. */
const PERSON_MEMORY = 5;
const SURROUNDINGS_MEMORY = 0.5;

/** For a fixed camera. The neighbours are followed as well, so that the box cannot slip onto one of them. */
export function pursuitAgainstPlate(background: Background, first: Picture, start: Placed): Pursuit {
  const { occluders } = background;
  const learned = fits(background.personSize, start.box) ? background.personSize : undefined;
  const personSize = learned ?? uniformSize(start.box);
  const viewOf = (picture: Picture, frame: number): View =>
    viewAgainstPlate(picture, plateNear(background, frame), occluders);
  const firstView = viewOf(first, start.frame);
  const person = new Walker(firstView, start.box, [], learned);
  const crowd = new Crowd();
  crowd.walkers.push(person);
  const neighbourhood = (): Box => {
    const margin = 2 * NEIGHBOURHOOD * statureOf(person.box);
    return boxAt(centreOf(person.box), person.box.width + margin, person.box.height + margin * 0.7);
  };
  crowd.admit(firstView, neighbourhood(), personSize);
  let sinceAdmitting = 0;
  return {
    person,
    advance(picture, frame, seconds) {
      const view = viewOf(picture, frame);
      crowd.advance(view, seconds);
      const region = neighbourhood();
      crowd.walkers = crowd.walkers.filter(
        (other) =>
          other === person ||
          !(isLost(other, NEIGHBOUR_PATIENCE) || hasLeft(other, view) || shareWithin(other.box, region) < 0.3),
      );
      sinceAdmitting += seconds;
      if (sinceAdmitting < ADMIT_SECONDS) return;
      crowd.admit(view, region, personSize);
      sinceAdmitting = 0;
    },
  };
}

/** What was learned may be the size of something else: cars, or leaves. */
function fits(size: PersonSize | undefined, box: Box): boolean {
  return size !== undefined && Math.abs(Math.log2(box.height / heightAt(size, centreOf(box)))) < 0.8;
}

function uniformSize(box: Box): PersonSize {
  return { base: box.height, perX: 0, perY: 0, typical: box.height, aspect: box.width / box.height, fill: 0.6 };
}

/** For a moving camera: appearance and motion alone. */
export function pursuitByColour(first: Picture, box: Box): Pursuit {
  const palette = new Palette(first, box);
  const person = new Walker(palette.view(first), box, []);
  const crowd = new Crowd();
  crowd.walkers.push(person);
  let before = pyramidOf(first);
  return {
    person,
    advance(picture, _frame, seconds) {
      const after = pyramidOf(picture);
      crowd.advance(palette.view(picture), seconds, cameraShift(before, after));
      before = after;
      const rate = (memorySeconds: number): number => person.confidence * (1 - Math.exp(-seconds / memorySeconds));
      palette.learn(picture, person.box, rate(PERSON_MEMORY), rate(SURROUNDINGS_MEMORY));
    },
  };
}
