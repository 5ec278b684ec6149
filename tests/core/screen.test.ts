import { expect, test, vi } from 'vitest';
import { compileKernel } from '../../scripts/build-wasm.ts';
import { taggedStreet } from '../../src/core/sample/street.ts';
import { KERNEL } from '../../src/core/simulation/pag/screen-kernel.ts';
import { Screen } from '../../src/core/simulation/pag/screen.ts';
import { graphOf, runOn } from '../support/authored-runs.ts';
import { openSquare } from '../support/open-square.ts';
import { roomWithDoor } from '../support/scenario-plans.ts';

test('the kernel is what its source compiles to; if not, run npm run build:wasm', async () => {
  expect(await compileKernel()).toBe(KERNEL);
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
