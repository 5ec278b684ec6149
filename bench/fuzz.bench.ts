// The tests' check of spoilt files, at length and with a new seed each time. Keep what it finds as a test.
import fc from 'fast-check';
import { count } from '../src/core/facts.ts';
import { PARSERS } from '../tests/support/sample-files.ts';
import { misconduct, spoilt } from '../tests/support/spoilt-files.ts';
import type { Figure } from './report.ts';

const FILES_EACH = 3000;

export default async function fuzzBenchmark(): Promise<Figure[]> {
  const parsers = Object.entries(PARSERS);
  const faults = parsers.flatMap(([name, [sample, parse]]) =>
    fc.sample(spoilt(sample), FILES_EACH).flatMap((text) => {
      const fault = misconduct(parse, text);
      return fault ? [`${name}: ${fault} on ${JSON.stringify(text)}`] : [];
    }),
  );
  for (const fault of faults.slice(0, 10)) console.error(fault);
  const name = `Crashes or unsound results in ${count(parsers.length * FILES_EACH)} spoilt files of ${parsers.length} layouts`;
  return [{ name, value: count(faults.length), target: '0' }];
}
