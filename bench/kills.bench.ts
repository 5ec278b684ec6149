// Kills the process at 230 random moments. Any loss throws.
import { Ordeal } from '../tests/support/killing.ts';
import type { Benchmark } from './report.ts';

const KILLS = { app: 120, import: 60, migration: 20 };

const KILLS_AMID_JOBS = 30;

const benchmark: Benchmark = async () => {
  const ordeal = new Ordeal(1, 600);
  const { tally } = ordeal;
  // A command that ends before its moment has come is not counted.
  while (Object.entries(KILLS).some(([victim, wanted]) => tally[victim as keyof typeof KILLS] < wanted)) {
    for (let n = 0; n < 2 && tally.app < KILLS.app; n++) await ordeal.killApp(3000);
    if (tally.import < KILLS.import) await ordeal.killImport();
    if (tally.migration < KILLS.migration) await ordeal.killMigration();
  }
  const busy = new Ordeal(2, 600);
  while (busy.tally.app < KILLS_AMID_JOBS) await busy.killApp(1000, { afterJobs: 2 });
  return [
    { name: 'Kills of the app, an import, a migration', value: `${tally.app}, ${tally.import}, ${tally.migration}` },
    { name: 'Kills that left a log to recover', value: String(tally.withLog) },
    {
      name: 'Confirmed edits and jobs, all found again',
      value: `${tally.edits} and ${tally.jobs}`,
      target: 'none lost',
    },
    { name: 'Kills of the app after two jobs had ended', value: String(busy.tally.app) },
    {
      name: 'Their edits and jobs, all found again',
      value: `${busy.tally.edits} and ${busy.tally.jobs}`,
      target: 'none lost',
    },
  ];
};
export default benchmark;
