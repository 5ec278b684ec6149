import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { compileKernel } from '../../scripts/build-wasm.ts';
import { Layout } from '../../src/core/geometry/layout.ts';
import { graphParameters } from '../../src/core/graph/parameters.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { Perceiver } from '../../src/core/perception/perceiver.ts';
import { seededRandom, uniform } from '../../src/core/random.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { SCREEN, SIGHT } from '../../src/core/simulation/pag/kernels.ts';
import { QuickSight } from '../../src/core/simulation/pag/quick-sight.ts';
import { Screen } from '../../src/core/simulation/pag/screen.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { openSquare } from '../support/open-square.ts';
import { roomWithDoor } from '../support/scenario-plans.ts';

test('the kernels are what their source compiles to; if not, run npm run build:wasm', async () => {
  expect([await compileKernel('screen'), await compileKernel('sight')]).toEqual([SCREEN, SIGHT]);
});

test('the kernel of sight gives the states that the plain eye gives', () => {
  const view = fc.record({
    fieldOfView: fc.constantFrom(30, 200, 360),
    rays: fc.constantFrom(16, 33, 128),
    coefficients: fc.constantFrom(1, 7, 16),
  });
  const wall = new Layout([
    {
      shape: 'wall',
      points: [
        { x: 98, y: 2 },
        { x: 103, y: 1 },
      ],
    },
  ]);
  fc.assert(
    fc.property(view, fc.nat(), fc.nat(20), fc.constantFrom(wall, new Layout([])), (given, seed, people, layout) => {
      const settings = resolveSettings(graphParameters, given);
      const [plain, quick] = [new Perceiver(settings), new QuickSight(settings)].map((looker) => {
        const random = seededRandom(seed);
        const state = new Float32Array(settings.patterns * settings.coefficients);
        for (const step of ['begin', 'advance', 'advance'] as const) {
          looker.open(100, 0, uniform(random, -3, 3), 1, layout);
          for (let i = 0; i < people; i++) looker.seePerson(uniform(random, 96, 104), uniform(random, -4, 4), 0, 0);
          looker[step](state, 0);
        }
        return state;
      });
      expect(Math.hypot(...plain.map((value, i) => value - quick[i]))).toBeLessThan(1e-4);
      expect(quick.every((value) => value === 0)).toBe(plain.every((value) => value === 0));
    }),
  );
});

const graph = graphOf(taggedStreet({ seed: 2, seconds: 120 }).recording);
const inPairs = openSquare(120).agents.map((agent, i) => ({ ...agent, party: `${i >> 1}` }));

test.each([
  ['pairs cross an open square', { agents: inPairs }],
  ['a crowd leaves by a door', roomWithDoor(40, 0.8)],
])('screening by the kernel changes no step of plain weighing when %s', (_, scenario) => {
  const screened = runOn(graph, scenario, { duration: 16 });
  const plain = vi.spyOn(Screen.prototype, 'run').mockImplementation(function (this: Screen) {
    this.bounds.fill(-Infinity);
  });
  const unscreened = runOn(graph, scenario, { duration: 16 });
  expect(plain.mock.calls.length).toBeGreaterThan(300);
  plain.mockRestore();
  expect(screened.tracks).toEqual(unscreened.tracks);
});
