import { extname } from 'node:path';
import { InvalidArgumentError } from 'commander';
import { parseNumber } from '../../core/formats/lines.ts';
import { InputError } from '../../core/input-error.ts';
import { animationExporters, type AnimationFormat } from '../actions/animations.ts';
import type { Work } from '../jobs/work.ts';
import type { Project } from '../project/project.ts';
import type { CommonOptions } from './arguments.ts';
import { printResult, tell } from './output.ts';

export interface AnimationOptions extends CommonOptions {
  format?: string;
  fps?: number;
  from?: number;
  until?: number;
}

export function seconds(text: string): number {
  if (Number.isFinite(parseNumber(text))) return parseNumber(text);
  throw new InvalidArgumentError('Give a number of seconds.');
}

/** The format that is asked for, or else the file's extension, if that is a video or an animation. */
export function animationFormatOf(
  file: string,
  { format, from, until, set }: AnimationOptions,
): AnimationFormat | undefined {
  const name = format ?? extname(file).slice(1).toLowerCase();
  if (Object.hasOwn(animationExporters, name)) return name as AnimationFormat;
  if ((from ?? until ?? set) === undefined) return undefined;
  throw new InputError('--from, --until and --set belong to mp4 and gltf; choose one of those, or leave them out.');
}

export async function exportAnimation(
  project: Project,
  work: Work,
  { recording, file, format }: { recording: string; file: string; format: AnimationFormat },
  options: AnimationOptions,
): Promise<void> {
  if (file === '-') throw new InputError(`${format} cannot go to standard output; give the name of a file.`);
  const { from, until, fps, set } = options;
  const settings = { ...(fps && { fps }), ...set };
  const notes = await animationExporters[format](project, work, { recording, path: file, from, until, settings });
  tell(...notes);
  printResult(options, { recording, file, format, notes }, `Wrote ${file}`);
}
