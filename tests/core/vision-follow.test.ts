import { describe, expect, it } from 'vitest';
import { errorOf } from '../../bench/tracking/simulated-user.ts';
import { InputError } from '../../src/core/input-error.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { learnBackground } from '../../src/core/vision/background.ts';
import { followBetween } from '../../src/core/vision/follow-between.ts';
import { follow, followParameters } from '../../src/core/vision/follow.ts';
import type { Placed, Sighting } from '../../src/core/vision/sighting.ts';
import { BLACK, BLUE, RED, stage, type Staging, walking } from '../support/staged-footage.ts';

const settings = resolveSettings(followParameters);
const eastward = walking(RED, [0, 30, 120], [8, 290, 130]);
const westward = walking(BLUE, [0, 290, 135], [8, 30, 125]);

async function scene(staging: Partial<Staging>) {
  const { footage, truth } = stage({ actors: [eastward], seconds: 8, ...staging });
  const background = await learnBackground(footage, noProgress);
  const [person] = truth;
  return {
    background,
    person,
    async followed(start: Placed = person[0], until = person.at(-1)!.frame) {
      const sightings: Sighting[] = [];
      const run = follow(footage, background, { ...start, until }, settings);
      for (let step = await run.next(); ; step = await run.next()) {
        if (step.done) return { sightings, stop: step.value };
        sightings.push(step.value);
      }
    },
    between: (from: Placed, to: Placed) => followBetween(footage, background, from, to, settings),
  };
}

function expectOn(sightings: Sighting[], truth: Placed[], tolerance = 0.2): void {
  expect(sightings.map(({ frame }) => frame)).toEqual(truth.map(({ frame }) => frame));
  expect(Math.max(...sightings.map(({ box }, i) => errorOf(box, truth[i].box)))).toBeLessThan(tolerance);
}

describe('follow', () => {
  const twins = [eastward, westward].map((actor) => ({ ...actor, coat: BLACK }));
  const panning = (time: number) => ({ x: 25 * Math.sin(time), y: 15 * Math.sin(1.7 * time) });
  it.each<[string, Partial<Staging>]>([
    ['behind someone in the same clothes', { actors: twins }],
    ['at 25 frames/s', { actors: twins, fps: 25 }],
    ['at 3 frames/s', { actors: [eastward, westward], fps: 3 }],
    ['behind a lamp post', { posts: [{ x: 150, y: 0, width: 10, height: 240 }] }],
    ['from above', { actors: [eastward, westward], fromAbove: true }],
    ['through clouds and shadows', { shadows: true, light: (time) => 1 - 0.4 * Math.sin(time / 2) ** 2 }],
    ['in a large frame', { zoom: 6, seconds: 4 }],
    ['who turns back', { actors: [walking(RED, [0, 30, 120], [4, 190, 120], [8, 30, 150])] }],
    ['who stands for most of the video', { actors: [walking(RED, [0, 60, 120], [6, 60, 120], [8, 140, 120])] }],
    ['who arrives and stays', { actors: [walking(RED, [0, 60, 120], [2, 140, 120], [12, 140, 120])], seconds: 12 }],
    ['with a moving camera', { actors: [eastward, westward], camera: panning }],
  ])('keeps a person %s', async (_, staging) => {
    const { background, person, followed } = await scene(staging);
    const { sightings, stop } = await followed();
    expect(background.fixedCamera).toBe(!staging.camera);
    expect(sightings[0]).toEqual({ ...person[0], confidence: 1 });
    expectOn(sightings, person);
    expect(stop).toMatchObject({ frame: person.at(-1)!.frame, reason: 'reached' });
  });

  it('goes backward', async () => {
    const { person, followed } = await scene({ actors: twins });
    expectOn((await followed(person[70], 5)).sightings, person.slice(5, 71).reverse());
  });

  it('grows the box as the person comes nearer', async () => {
    const { person, followed } = await scene({ actors: [walking(RED, [0, 40, 40], [8, 280, 200])] });
    const { sightings } = await followed();
    expect(sightings.at(-1)!.box.height / person.at(-1)!.box.height).toBeCloseTo(1, 0.6);
  });

  it('has low confidence only while the person is hidden', async () => {
    const { person, followed } = await scene({ posts: [{ x: 145, y: 0, width: 30, height: 240 }] });
    const { sightings } = await followed();
    expectOn(sightings, person);
    expect(sightings[40].confidence).toBeLessThan(0.2);
    expect(Math.min(sightings[20].confidence, sightings[60].confidence)).toBeGreaterThan(0.8);
  });

  it('says when the person leaves the picture', async () => {
    const { person, followed } = await scene({ actors: [walking(RED, [0, 150, 120], [6, 380, 120])] });
    const { sightings, stop } = await followed(person[0], 80);
    expect(stop).toMatchObject({ frame: sightings.at(-1)!.frame, reason: 'left' });
    expect(Math.abs(stop.frame - person.at(-1)!.frame)).toBeLessThan(5);
  });

  it('stops where the person vanishes, and does not take a passer-by instead', async () => {
    const { person, followed } = await scene({ actors: [walking(RED, [0, 30, 120], [3, 130, 120]), westward] });
    const { sightings, stop } = await followed(person[0], 80);
    expect(stop).toMatchObject({ frame: 30, reason: 'unsure', message: expect.stringContaining('frame 30') });
    expectOn(sightings, person);
  });

  it('refuses a frame or a box that is not in the video, and ends at the last frame', async () => {
    const { person, followed } = await scene({ seconds: 2 });
    const { box } = person[0];
    await expect(followed({ frame: 21, box })).rejects.toThrow(InputError);
    await expect(followed({ frame: 0, box: { ...box, x: 400 } })).rejects.toThrow(InputError);
    await expect(followed({ frame: 0, box: { ...box, width: NaN } })).rejects.toThrow(InputError);
    expect((await followed(person[0], 999)).stop).toMatchObject({ frame: 20, reason: 'reached' });
    expect((await followed(person[3], 3)).sightings).toHaveLength(1);
  });
});

describe('followBetween', () => {
  it('gives the frames strictly between two keyframes, in either direction', async () => {
    const { person, between } = await scene({
      actors: [walking(RED, [0, 30, 60], [4, 160, 150], [8, 290, 60]), westward],
    });
    expectOn(await between(person[10], person[70]), person.slice(11, 70));
    expectOn(await between(person[70], person[10]), person.slice(11, 70).reverse());
    expect(await between(person[10], person[11])).toEqual([]);
  });

  it('meets keyframes that were placed off centre', async () => {
    const { person, between } = await scene({});
    const [from, to] = [person[10], person[50]].map(({ frame, box }) => ({ frame, box: { ...box, y: box.y - 7 } }));
    const sightings = await between(from, to);
    expect(Math.abs(sightings[0].box.y - from.box.y)).toBeLessThan(1.5);
    expect(Math.abs(sightings.at(-1)!.box.y - to.box.y)).toBeLessThan(1.5);
  });

  it('bridges a long time out of sight with low confidence', async () => {
    const { person, between } = await scene({ posts: [{ x: 80, y: 0, width: 160, height: 240 }] });
    const sightings = await between(person[2], person[78]);
    expectOn(sightings, person.slice(3, 78), 0.3);
    expect(sightings[37].confidence).toBeLessThan(0.2);
  });
});
