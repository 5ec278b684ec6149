import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { detectGroups } from '../../src/core/behaviour/groups/detect.ts';
import { Zone } from '../../src/core/geometry/area.ts';
import { between, distance } from '../../src/core/geometry/point.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { noProgress } from '../../src/core/progress.ts';
import { syntheticStreet } from '../../src/core/sample/street.ts';
import { checkScenario } from '../../src/core/scenario/check.ts';
import type { Region, Scenario } from '../../src/core/scenario/format.ts';
import { cornersAlong, type Sample } from '../../src/core/scenario/learning/corners.ts';
import { learnScenario } from '../../src/core/scenario/learning/learn.ts';
import { type MarkedEvent, readEventTimes } from '../../src/core/scenario/learning/marked-events.ts';
import { learningParameters } from '../../src/core/scenario/learning/parameters.ts';
import { parseScenario } from '../../src/core/scenario/parse.ts';
import { endOf, type Recording, recordingOf, type Row, trackFromRows } from '../../src/core/trajectories/recording.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';

function learn(recording: Recording, events: MarkedEvent[] = [], given = {}): Scenario {
  return learnScenario({ recording, events, settings: resolveSettings(learningParameters, given) }, noProgress);
}

/** Someone who starts at `time` and takes the rows' seconds from then. */
function walker(id: string | number, time: number, ...rows: Row[]) {
  return trackFromRows(
    String(id),
    rows.map(([t, x, y]) => [time + t, x, y]),
  );
}

/** Two people far away, who make the recording last from 0 to 200 s. */
const bookends = [walker('first', 0, [0, 90, 0], [4, 95, 0]), walker('last', 196, [0, 90, 0], [4, 95, 0])];

function at<T extends Region>(regions: T[], x: number, y: number): T {
  const found = regions.filter(({ area }) => new Zone(area).contains({ x, y }));
  expect(found).toHaveLength(1);
  return found[0];
}

const routesFrom = ({ routes }: Scenario, { id }: Region) => routes.filter(({ from }) => from === id);

describe('corners', () => {
  it('cost no more than any other way to cut the track', () => {
    const coordinate = fc.integer({ min: -4, max: 4 });
    const points = fc.array(fc.record({ x: coordinate, y: coordinate }), { minLength: 2, maxLength: 8 });
    fc.assert(
      fc.property(points, fc.integer({ min: 1, max: 20 }), (places, kappa) => {
        const samples: Sample[] = places.map((place, i) => ({ ...place, time: 0.4 * i }));
        const costOf = (cuts: number[]): number =>
          cuts.slice(1).reduce((sum, b, leg) => {
            const a = cuts[leg];
            const misses = samples.slice(a, b).map((p, i) => distance(p, between(samples[a], samples[b], i / (b - a))));
            return misses.reduce((total, miss) => total + miss ** 2, sum + kappa);
          }, 0);
        const last = samples.length - 1;
        const everyWay = Array.from({ length: 2 ** (last - 1) }, (_, bits) =>
          [...samples.keys()].filter((i) => i === 0 || i === last || bits & (1 << (i - 1))),
        );
        expect(costOf(cornersAlong(samples, kappa))).toBeCloseTo(Math.min(...everyWay.map(costOf)), 6);
      }),
    );
  });
});

describe('a learned scenario', () => {
  it('has the rates, shares, speeds, turns and stops that were staged, and the obstacles', () => {
    const tracks = Array.from({ length: 20 }, (_, i) =>
      i % 4 === 0
        ? walker(i, 5 + 8 * i, [0, 0, 0], [8, 8, 0], [20, 8, 0], [28, 8, -8])
        : walker(i, 5 + 8 * i, [0, 0, 0], [8, 12, 0], [16, 12, 12]),
    );
    const scenario = learn(
      recordingOf([...bookends, ...tracks], [{ shape: 'circle', centre: { x: 5, y: 5 }, radius: 1 }]),
    );
    const [source, turn, stop] = [
      at(scenario.sources, 0, 0),
      at(scenario.waypoints, 12, 0),
      at(scenario.waitingAreas, 8, 0),
    ];
    expect(source.rate).toBe(20 / 200);
    expect(routesFrom(scenario, source)).toMatchObject([
      { to: stop.id, weight: 5, speed: { mean: 1 } },
      { to: turn.id, weight: 15, speed: { mean: 1.5 } },
    ]);
    expect(stop.duration).toEqual({ min: 12, max: 12 });
    expect(routesFrom(scenario, turn)).toMatchObject([{ to: at(scenario.exits, 12, 12).id }]);
    expect(scenario).toMatchObject({
      duration: 200,
      obstacles: [{ shape: 'circle', radius: 1 }],
      fills: [{ count: 1 }],
    });
    expect(checkScenario(scenario)).toEqual([]);
  });

  it('sends nobody back the way they came at a corner that both directions use', () => {
    const there = walker('there', 10, [0, 0, 0], [8, 10, 0], [16, 10, 10]);
    const back = walker('back', 50, [0, 10, 10], [8, 10, 0], [16, 0, 0]);
    const scenario = learn(recordingOf([...bookends, there, back]));
    expect(scenario.waypoints.map((turn) => routesFrom(scenario, turn).length)).toEqual([1, 1]);
  });

  it('makes no exit where the recording ends on someone who is on their way to one', () => {
    const scenario = learn(recordingOf([walker(1, 0, [0, 0, 0], [20, 20, 0]), walker(2, 30, [0, 0, 0], [10, 10, 0])]));
    expect(scenario.exits).toEqual([at(scenario.exits, 20, 0)]);
  });

  it('makes people wait for an event, turn to it, and come out of it', () => {
    const tram = { name: 'tram', times: readEventTimes('50-60, 2:30-2:40') };
    const tracks = [
      ...[10, 20, 110].map((time) =>
        walker(`waits ${time}`, time, [0, 0, 0], [8, 10, 0], [52 - (time % 100), 10, 0], [56 - (time % 100), 10, 5]),
      ),
      walker('hurries', 51, [0, 0, 0], [6, 10, 5]),
      ...[52, 55, 152, 155].map((time) => walker(`alights ${time}`, time, [0, 20, 5], [8, 30, 5])),
    ];
    const scenario = learn(recordingOf([...bookends, ...tracks]), [tram]);
    const [{ id, every }] = scenario.events;
    const [platform, door] = [at(scenario.waitingAreas, 10, 0), at(scenario.exits, 10, 5)];
    expect(every).toBe(200);
    expect(at(scenario.sources, 20, 5)).toMatchObject({ rate: 0, schedule: [{ during: [id], rate: 4 / 20 }] });
    expect(routesFrom(scenario, platform)).toMatchObject([{ to: door.id, during: [id] }]);
    expect(routesFrom(scenario, at(scenario.sources, 0, 0))).toMatchObject([
      { to: platform.id, outside: [id] },
      { to: door.id, during: [id] },
    ]);
  });

  it('runs on after the recording, and people board only while the tram is there', () => {
    const tracks = [0, 1, 2, 3, 4, 5].map((i) =>
      walker(i, 0, [5 * i + 5, 0, 0], [5 * i + 13, 10, i / 5], [52, 10, i / 5], [56, 10, 5]),
    );
    const scenario = learn(recordingOf([...bookends, ...tracks]), [{ name: 'tram', times: [{ from: 50, until: 60 }] }]);
    const run = runOn(graphOf(syntheticStreet({ seed: 1, seconds: 60 })), { ...scenario, duration: 800 });
    const boardings = run.tracks.filter(({ y }) => y[y.length - 1] > 4).map(endOf);
    expect(Math.max(...boardings)).toBeGreaterThan(600);
    expect(boardings.filter((time) => time % 200 < 50 || time % 200 > 70)).toEqual([]);
  });

  it("takes the recording's groups, and invents none", () => {
    const abreast = [0, 0.7].map((y) => walker(`pair ${y}`, 10, [0, 0, y], [10, 12, y]));
    const overtaken = [walker('slow', 50, [0, 0, 0], [15, 12, 0]), walker('fast', 53, [0, 0, 0.7], [7, 12, 0.7])];
    const recording = recordingOf([...bookends, ...abreast, ...overtaken]);
    const sizes = (scenario: Scenario): number[] => at(scenario.sources, 0, 0).groupSizes;
    expect(sizes(learn({ ...recording, groups: detectGroups(recording.tracks) }))).toEqual([2, 1]);
    expect(sizes(learn(recording))).toEqual([4]);
    expect(sizes(learn({ ...recording, groups: [['pair 0', 'pair 0.7', 'slow']] }))).toEqual([1, 0, 1]);
    expect(sizes(learn(recording, [], { groups: false }))).toEqual([4]);
  });

  it('is valid JSON of the format for any tracks, with gaps and events', () => {
    const step = fc.tuple(
      fc.integer({ min: 1, max: 200 }),
      fc.integer({ min: 0, max: 12 }),
      fc.integer({ min: 0, max: 3 }),
      fc.boolean(),
    );
    fc.assert(
      fc.property(fc.array(fc.array(step, { minLength: 1, maxLength: 6 }), { maxLength: 5 }), (people) => {
        const tracks = people.map((steps, id) => {
          let time = 0;
          const rows = steps.map(([tenths, x, y, isGap], i): Row => {
            time += tenths / 10;
            return isGap && i % 2 && i < steps.length - 1 ? [time, NaN, NaN] : [time, x, y];
          });
          return trackFromRows(String(id), rows);
        });
        const scenario = learn(recordingOf([bookends[0], ...tracks]), [
          { name: 'bell', times: [{ from: 2, until: 15 }] },
        ]);
        expect(parseScenario(JSON.parse(JSON.stringify(scenario)))).toEqual(scenario);
        expect(checkScenario(scenario).filter(({ severity }) => severity === 'error')).toEqual([]);
      }),
    );
  });

  it('is refused with a cure for bad events and for people who never move on', () => {
    const marked = (times: string) => () =>
      learn(recordingOf(bookends), [{ name: 'tram', times: readEventTimes(times) }]);
    expect(marked('soon')).toThrow(/not a span of time; write/);
    expect(marked('30-20')).toThrow(/put its start before its end/);
    expect(marked('300-320')).toThrow(/outside the recording; give times from 0 to 200 s/);
    expect(() => learn(recordingOf([walker(1, 0, [0, 0, 0])]))).toThrow(/no flow to learn/);
  });
});
