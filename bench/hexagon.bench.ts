// Figure 11 of The PAG Crowd. It draws its two plots into docs/.
import { writeFileSync } from 'node:fs';
import { linePlot } from '../src/core/analysis/compare/plots/line-plot.ts';
import { PAPER_LOOK } from '../src/core/analysis/compare/plots/svg.ts';
import { syntheticStreet } from '../src/core/sample/street.ts';
import { presetScenario } from '../src/core/scenario/presets.ts';
import { mean, median } from '../src/core/statistics.ts';
import { graphOf, runOn } from '../tests/support/authored-runs.ts';
import { collisionsIn } from '../tests/support/collisions.ts';
import { cpuSeconds } from './outliers/cpu-seconds.ts';
import { markdownGrid } from './report.ts';

const KS = [1, 5, 10, 25, 50, 100];
const SEEDS = [1, 2, 3, 4, 5];
/** The paper's 30 agents and 2,000 frames at 25 a second. */
const [AGENTS, SECONDS] = [30, 80];
const CONTENDERS = [
  { name: 'pag-classic', model: 'pag-classic', settings: {} },
  { name: 'pag-classic, jumps', model: 'pag-classic', settings: { jumpThreshold: 0.15 } },
  { name: 'knn, partial', model: 'knn', settings: {} },
  { name: 'knn, full', model: 'knn', settings: { form: 'full' } },
];

export default async function hexagon(): Promise<string> {
  // As in the paper, the examples are 50 rule-based walkers on a hexagon.
  const paces = graphOf(syntheticStreet({ seed: 1, seconds: 120 }));
  const graph = graphOf(
    runOn(paces, presetScenario('hexagon', { agents: 50 }), { model: 'lta', duration: SECONDS, seed: 99 }),
  );
  const scenario = presetScenario('hexagon', { agents: AGENTS });
  const results = CONTENDERS.map(({ model, settings }) => {
    const run = (k: number, seed: number) =>
      runOn(graph, scenario, { model, settings: { ...settings, k }, seed, duration: SECONDS, isUnguarded: true });
    run(10, 0); // builds the indexes, and warms the compiler up
    return KS.map((k) => {
      const runs: ReturnType<typeof run>[] = [];
      const seconds = median(SEEDS.map((seed) => cpuSeconds(() => runs.push(run(k, seed)))));
      return { seconds, collisions: mean(runs.map(({ tracks }) => collisionsIn(tracks))) };
    });
  });

  const draw = (figure: 'seconds' | 'collisions', title: string, yTitle: string): void => {
    const series = CONTENDERS.map(({ name }, ink) => ({
      name,
      ink,
      points: KS.map((x, i) => ({ x, y: results[ink][i][figure] })),
    }));
    const plot = linePlot({ title, xTitle: 'k (examples fetched)', yTitle, mark: 'band', series });
    writeFileSync(new URL(`../docs/hexagon-${figure}.svg`, import.meta.url), `${plot.svg(PAPER_LOOK)}\n`);
  };
  draw('seconds', 'Time against k', 'CPU time of a run (s)');
  draw('collisions', 'Collisions against k, without the guard', 'Collisions in a run');
  const rows = KS.map((k, i) => {
    const cells = results.map((byK) => `${byK[i].seconds.toFixed(2)} s, ${byK[i].collisions.toFixed(0)}`);
    const [classic, , partial, full] = results.map((byK) => byK[i].seconds);
    return [String(k), ...cells, `${(partial / classic).toFixed(1)}×, ${(full / classic).toFixed(1)}×`];
  });
  return markdownGrid(['k', ...CONTENDERS.map(({ name }) => name), 'Partial and full ÷ pag-classic'], rows);
}
