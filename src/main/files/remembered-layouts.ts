import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { ROLES } from '../../core/formats/tables/column-names.ts';
import { DECIMAL_MARKS } from '../../core/formats/tables/numerals.ts';
import { ANGLE_UNITS, TIME_UNITS, UNITS } from '../../core/formats/units.ts';

/** What holds for every file of one layout. */
export const layoutChoices = z.object({
  columns: z.partialRecord(z.enum(ROLES), z.union([z.string(), z.int()])).optional(),
  decimal: z.enum(DECIMAL_MARKS).optional(),
  timeUnit: z.enum(TIME_UNITS).optional(),
  angleUnit: z.enum(ANGLE_UNITS).optional(),
  fps: z.number().positive().optional(),
  unit: z.enum(UNITS).optional(),
  scale: z.number().positive().optional(),
  flipY: z.boolean().optional(),
});
export type LayoutChoices = z.infer<typeof layoutChoices>;

const FILE = 'layouts.json';
const MOST = 100;

/** Newest first. They are a convenience, so a missing or spoilt list is simply empty. */
function rememberedLayouts(settingsFolder: string): [layout: string, LayoutChoices][] {
  try {
    return z
      .array(z.tuple([z.string(), layoutChoices]))
      .parse(JSON.parse(readFileSync(join(settingsFolder, FILE), 'utf8')));
  } catch {
    return [];
  }
}

export function rememberedChoices(settingsFolder: string, layout: string): LayoutChoices | undefined {
  return new Map(rememberedLayouts(settingsFolder)).get(layout);
}

/** Gives a warning if they could not be saved. */
export function rememberChoices(settingsFolder: string, layout: string, choices: LayoutChoices): string[] {
  const others = rememberedLayouts(settingsFolder).filter(([known]) => known !== layout);
  try {
    mkdirSync(settingsFolder, { recursive: true });
    writeFileSync(
      join(settingsFolder, FILE),
      JSON.stringify([[layout, layoutChoices.parse(choices)], ...others].slice(0, MOST)),
    );
    return [];
  } catch {
    return [`The choice of columns could not be saved in ${settingsFolder}, and will be asked for again.`];
  }
}
