import { test } from 'vitest';
import { Ordeal } from '../support/killing.ts';

// `npm run bench -- kills` is the long version.
test('a killed app, import or migration leaves every confirmed edit, and nothing half written', async () => {
  const ordeal = new Ordeal(1, 60);
  for (const afterJobs of [0, 1]) {
    await ordeal.killApp(400, { afterJobs });
    await ordeal.killImport();
  }
  await ordeal.killMigration();
});
