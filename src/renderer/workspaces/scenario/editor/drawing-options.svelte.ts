import type { PencilName } from '../../../../core/scenario/editing/pencils.ts';

/** The options of the tools. They last from one scenario to the next. */
export const drawing = $state({
  snaps: true,
  previews: true,
  /** By tool. */
  pencils: {} as Record<string, PencilName | undefined>,
  /** Metres. */
  brushRadius: 1,
  /** People on a square metre of a new crowd. */
  density: 1,
  /** The id of the population that new people join. */
  population: undefined as string | undefined,
});
