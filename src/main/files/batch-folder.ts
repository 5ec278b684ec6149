import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { BATCH_FIGURE_KEYS, type TrialFigures } from '../../core/analysis/batches/figures.ts';
import { pack, unpack } from '../../core/formats/packed.ts';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from './file-fault.ts';
import { writeWhole } from './write-file.ts';

// The folder of a batch that runs elsewhere: one plan, which every command reads, and one result for each command.

const PLAN_FILE = 'batch.plan';
/** Hexadecimal digits of SHA-256. A plan begins with those of its content, and each of its results repeats them. */
const MARK_LENGTH = 64;

const markOf = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex');

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw fileFault('read', path, error);
  }
}

/** Refuses the folder of another batch, whose commands may still be running. */
export async function writePlan(folder: string, plan: unknown): Promise<void> {
  const content = pack(plan);
  const mark = markOf(content);
  const path = join(folder, PLAN_FILE);
  if (existsSync(folder) && reading(folder, () => readdirSync(folder)).includes(PLAN_FILE)) {
    if (reading(path, () => readFileSync(path)).toString('latin1', 0, MARK_LENGTH) !== mark)
      throw new InputError(`${folder} holds the plan of another batch; choose a new folder.`);
  }
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw fileFault('write', folder, error);
  }
  await writeWhole(path, Buffer.concat([Buffer.from(mark), content]));
}

export function readPlan<Plan>(folder: string): { plan: Plan; mark: string } {
  const path = join(folder, PLAN_FILE);
  if (!existsSync(path))
    throw new InputError(
      `There is no ${PLAN_FILE} in ${folder}; give the folder that "footfall batch --commands" wrote.`,
    );
  const bytes = reading(path, () => readFileSync(path));
  const [mark, content] = [bytes.toString('latin1', 0, MARK_LENGTH), bytes.subarray(MARK_LENGTH)];
  if (markOf(content) !== mark)
    throw new InputError(`${path} is cut short or damaged; copy it again, or print the batch's commands again.`);
  return { plan: unpack(content) as Plan, mark };
}

/** `about` is for whoever opens the file, and is not read back. */
export async function writeResult(
  folder: string,
  { mark, number, about, figures }: { mark: string; number: number; about: object; figures: TrialFigures },
): Promise<string> {
  const path = join(folder, `run-${String(number).padStart(5, '0')}.json`);
  await writeWhole(path, [JSON.stringify({ batch: mark, run: number, ...about, figures }, null, 2), '\n']);
  return path;
}

// JSON has null for NaN.
const figure = z
  .number()
  .nullable()
  .transform((value) => value ?? NaN);
const resultSchema = z.object({
  batch: z.string(),
  run: z.int().min(1),
  figures: z.record(z.enum(BATCH_FIGURE_KEYS), figure),
});

export type ResultFile = { file: string } & ({ number: number; figures: TrialFigures } | { fault: 'cut' | 'foreign' });

/** Every JSON file of the folder, whatever its name, since results may have been copied together from several places. */
export function readResults(folder: string, mark: string): ResultFile[] {
  const files = reading(folder, () => readdirSync(folder)).filter(
    (file) => file.endsWith('.json') && !file.startsWith('.'),
  );
  return files.sort().map((file): ResultFile => {
    const path = join(folder, file);
    const text = reading(path, () => readFileSync(path, 'utf8'));
    try {
      const { data } = resultSchema.safeParse(JSON.parse(text));
      return data?.batch === mark ? { file, number: data.run, figures: data.figures } : { file, fault: 'foreign' };
    } catch {
      return { file, fault: 'cut' };
    }
  });
}
