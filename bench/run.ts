// `npm run bench` runs every benchmark; `npm run bench -- graph realism` runs those named.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { type Benchmark, markdownTable, Skipped } from './report.ts';

const SUFFIX = '.bench.ts';
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
for (const name of names) {
  if (!known.includes(name)) throw new Error(`There is no benchmark "${name}"; choose from ${known.join(', ')}.`);
  const benchmark: Benchmark = (await import(`./${name}${SUFFIX}`)).default;
  try {
    const result = await benchmark();
    console.log(`\n## ${name}\n\n${typeof result === 'string' ? result : markdownTable(result)}`);
  } catch (error) {
    if (!(error instanceof Skipped)) throw error;
    console.log(`\n## ${name}\n\nSkipped: ${error.message}`);
  }
}
