import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { syntheticTraffic } from '../../src/core/sample/traffic.ts';
import { box } from '../../src/core/scenario/presets/preset.ts';
import { replayScenario } from '../../src/core/scenario/replay.ts';
import type { WrittenScenario } from '../../src/core/scenario/schema.ts';
import { LiveRun } from '../../src/core/simulation/live/live-run.ts';
import type { Sighting } from '../../src/core/simulation/live/lookout.ts';
import { models } from '../../src/core/simulation/models.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { examplesFrom } from '../support/traffic-runs.ts';
import { corridor } from '../support/served-crowds.ts';

const street = syntheticStreet({ seed: 1, seconds: 60 });
const graph = { ...graphOf(street), sources: [street] };
const live = (scenario: WrittenScenario, capacity = 500, model = 'pag') =>
  new LiveRun({ scenario, graph, model, settings: {}, seed: 1 }, capacity);
const at = (x: number, y: number) => ({ x, y });
const find = (run: LiveRun, id: string) => run.sightings().find((one) => one.id === id)!;
const gap = (a: { x: number; y: number }, b: { x: number; y: number }) => Math.hypot(a.x - b.x, a.y - b.y);

/** Gives the ids of those who arrived. */
function pass(run: LiveRun, seconds: number, look?: (sightings: Sighting[]) => void): string[] {
  const arrived: string[] = [];
  for (const end = run.time + seconds - 1e-6; run.time < end; look?.(run.sightings())) arrived.push(...run.step());
  return arrived;
}

describe('a live run', () => {
  const cases = [
    ...Object.keys(models).map((model) => ['sources', model, corridor({ rate: 0.5, groupSizes: [2, 1] })] as const),
    ['a replay', 'pag', replayScenario(street)] as const,
  ];
  it.each(cases)('takes the steps of an ordinary run of %s with %s', (_, model, written) => {
    const scenario = { ...written, duration: 20 };
    const tracks = new Map(runOn(graph, scenario, { model }).tracks.map((track) => [track.id, track]));
    const run = live(scenario, 500, model);
    let rows = 0;
    pass(run, 19, (sightings) => {
      for (const { id, x, y } of sightings) {
        const track = tracks.get(id)!;
        const row = track.t.indexOf(run.time);
        expect([x, y]).toEqual([track.x[row], track.y[row]]);
        rows++;
      }
    });
    expect(rows).toBeGreaterThan(50);
  });

  it('neither ends nor skips ahead while it is empty', () => {
    const run = live({ agents: [0, 100].map((time) => ({ time, position: [0, 0], goal: [2, 0] })) });
    for (let step = 1; step <= 400; step++) {
      run.step();
      expect(run.time).toBeCloseTo(step * run.stepLength, 5);
    }
    expect(run.census).toMatchObject({ agents: 0, freePlaces: 500 });
  });

  it('keeps sources going in a few places, at their own rate, count and beat, with new ids', () => {
    const area = box(1, 0, 1, 4);
    const sources: WrittenScenario['sources'] = [
      { id: 'random', area, rate: 0.5, groupSizes: [1, 1] },
      { id: 'even', area, rate: 0.04, arrivals: 'even' },
      { id: 'counted', area, rate: 0.1, count: 7 },
      { id: 'late', area, rate: 1, arrivals: 'even', from: 100, until: 105 },
    ];
    const run = live({ ...corridor(), sources, duration: 5 }, 60);
    const entries = new Map<string, number>();
    const arrived = pass(run, 610, (all) => all.forEach(({ id }) => entries.has(id) || entries.set(id, run.time)));
    const from = (source: string) => [...entries].filter(([id]) => id.startsWith(source)).map(([, time]) => time);
    expect(new Set(arrived).size).toBe(arrived.length);
    // The standard deviation of this compound Poisson count is 22.5.
    expect(Math.abs(from('random').length - 305)).toBeLessThan(70);
    expect(from('even').map((time) => Math.floor(time / 5) * 5)).toEqual(Array.from({ length: 25 }, (_, i) => 25 * i));
    expect([from('counted').length, from('late').length, run.census.turnedAway]).toEqual([7, 5, 0]);
  });

  it('turns people away from a jammed source, and keeps places for clients', () => {
    const scenario = corridor({ rate: 2, area: box(1, 0, 1, 1), delay: 1e6 });
    const run = live({ ...scenario, duration: 5 }, 200);
    pass(run, 200);
    expect(run.census.turnedAway).toBeGreaterThan(200);
    expect(run.census.freePlaces).toBeGreaterThan(100);
  });

  // The guard alone would let people brush past at 0.31 m from a centre.
  it.each([
    ['walker', 0.45],
    ['car', 0.9],
  ] as const)('leads a stream round a %s avatar that stands in its way', (kind, radius) => {
    const stream = (hasAvatar: boolean) => {
      const run = live(corridor({ area: box(1, 0, 1, 1.5), rate: 0.7, count: 40 }));
      if (hasAvatar) run.addAvatar({ position: at(10, 0), kind });
      const near = new Set<string>();
      const arrived = pass(run, 200, (all) => {
        for (const one of all) if (one.population !== 'avatars' && gap(one, at(10, 0)) < radius) near.add(one.id);
        if (!hasAvatar) return;
        expect(all[0]).toMatchObject({ x: 10, y: 0, kind });
        for (const one of all.slice(1)) expect(gap(one, all[0])).toBeGreaterThan(0.3);
      });
      expect(arrived).toHaveLength(40);
      return near.size;
    };
    const without = stream(false);
    expect(without).toBeGreaterThan(5);
    expect(stream(true)).toBeLessThanOrEqual(kind === 'car' ? 0 : without / 2);
  });

  it('keeps traffic coming, stops it for an avatar on the road, and checks the kinds that are added', () => {
    const scenario: WrittenScenario = {
      duration: 5,
      populations: [{ id: 'cars', kind: 'car' }],
      roads: [{ points: [at(0, 0), at(100, 0)] }],
      inflows: [{ id: 'in', position: at(1, -1.5), rate: 0.2, arrivals: 'even' }],
    };
    const traffic = examplesFrom(syntheticTraffic({ seed: 1, seconds: 60 }));
    const run = new LiveRun({ scenario, graph: traffic, model: 'heter-sim', settings: {}, seed: 1 }, 12);
    expect(pass(run, 100).length).toBeGreaterThan(14);
    const last = run.sightings().at(-1)!;
    expect(last).toMatchObject({ kind: 'car', length: 4.5, heading: expect.closeTo(0, 1) });
    expect(() => run.redirect([last.id], { goal: at(0, 20) })).toThrow(/keeps to its road/);
    run.remove(run.sightings().map(({ id }) => id));
    const avatar = run.addAvatar({ position: at(70, last.y) });
    const [sent] = run.sendFor('in', 1);
    expect(pass(run, 30)).toEqual([]);
    expect(run.sightings().every(({ x }) => x <= 70)).toBe(true);
    run.remove([avatar]);
    expect(pass(run, 60)).toContain(sent);

    const newcomer = { position: at(0, 30), goal: at(40, 30) };
    const [free] = run.add([newcomer]);
    expect(find(run, free).kind).toBe('car');
    expect(pass(run, 40)).toContain(free);
    const withoutCars = () => live({ populations: scenario.populations }).add([newcomer]);
    expect(withoutCars).toThrow(/cars/);
  });

  it('shows the velocity of an avatar that is only given positions, but not of one that jumps', () => {
    const run = live({});
    const id = run.addAvatar({ position: at(0, 0) });
    run.moveAvatar(id, { position: at(0, run.stepLength) });
    run.step();
    expect(find(run, id)).toMatchObject({ y: run.stepLength, vy: 1, heading: Math.PI / 2 });
    run.moveAvatar(id, { position: at(500, 0) });
    run.step();
    expect(find(run, id)).toMatchObject({ x: 500, vx: 0, vy: 0 });
  });

  it('sends people to points and places, where they leave or stay', () => {
    const run = live(corridor({ rate: 0 }));
    const [a, b] = run.add([0, 1].map((y) => ({ position: at(10, y), party: 'pair' })));
    expect(pass(run, 5)).toEqual([]);
    run.redirect([a], { goal: at(4, -1), stay: true, speed: 1.2 });
    run.redirect([b], { goal: 'east', speed: 1.2 });
    expect(pass(run, 30).sort()).toEqual([a, b]);
    expect(run.sightings().map(({ id }) => id)).toEqual([a]);
    expect(gap(find(run, a), at(4, -1))).toBeLessThan(0.3);
    const sent = run.sendFor('west', 3);
    expect(pass(run, 90).sort()).toEqual(sent);
  });

  it('changes nothing on a request that is partly wrong', () => {
    const run = live(corridor({ rate: 0 }), 3);
    const good = { id: 'ann', position: at(5, 0) };
    expect(() => run.add([good, { position: at(5, 9) }])).toThrow(/off the floor/);
    expect(() => run.add([good, { position: at(6, 0), goal: 'north' }])).toThrow(/no place "north".*east/);
    expect(() => run.add([good, good])).toThrow(/"ann" is taken/);
    expect(() => run.add([{ ...good, id: 'west.9' }])).toThrow(/is taken/);
    expect(() => run.sendFor('west', 4)).toThrow(/room for 3 more/);
    run.add([good]);
    expect(() => run.remove(['ann', 'bob'])).toThrow(/"bob"/);
    expect(run.census).toMatchObject({ agents: 1, freePlaces: 2 });
  });

  it('never loses a place, whatever is added, redirected and removed', () => {
    const action = fc.tuple(fc.constantFrom('add', 'remove', 'redirect', 'step'), fc.nat(11));
    fc.assert(
      fc.property(fc.array(action, { minLength: 30, maxLength: 60 }), (actions) => {
        const run = live({}, 6);
        const ids = () => run.sightings().map(({ id }) => id);
        for (const [what, n] of actions) {
          const chosen = ids().filter((_, i, all) => i === n % all.length);
          const party = Array.from({ length: 1 + (n % 3) }, (_, y) => ({
            position: at(n, y),
            goal: at(5, y),
            party: 'p',
          }));
          if (what === 'add' && party.length <= run.census.freePlaces) run.add(party);
          if (what === 'remove') run.remove(chosen);
          if (what === 'redirect') run.redirect(chosen, { goal: at(n, 3) });
          if (what === 'step') pass(run, n / 2);
          expect(run.sightings().every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
        }
        run.remove(ids());
        expect(run.census).toMatchObject({ agents: 0, freePlaces: 6 });
      }),
      { numRuns: 15 },
    );
  });
});
