import { InputError } from '../input-error.ts';
import type { Scenario } from '../scenario/format.ts';
import { parseScenario } from '../scenario/parse.ts';
import { readDxf } from './dxf/read-dxf.ts';
import type { PlanReader } from './plan-reader.ts';
import { METRES_PER_UNIT } from './units.ts';
import { readWkt } from './wkt.ts';

const METRES_PER_PLAN_UNIT = { ...METRES_PER_UNIT, in: 0.0254 };
export type PlanUnit = keyof typeof METRES_PER_PLAN_UNIT;
export const PLAN_UNITS = Object.keys(METRES_PER_PLAN_UNIT) as PlanUnit[];

export interface FloorPlanOptions {
  /** Overrides what the file says. */
  unit?: PlanUnit;
  /** DXF layers to leave out. */
  skipLayers?: string[];
}

const formats: { opening: RegExp; read: PlanReader }[] = [
  { opening: /^\s*\d+\s*\n/, read: readDxf },
  {
    opening: /^\s*(SRID=\d+;\s*)?(MULTI|POLYGON|LINESTRING|GEOMETRY|POINT)/i,
    read(text, { metresPerUnit }, notes) {
      if (metresPerUnit === undefined) notes.push('WKT has no unit, so the plan was read in metres.');
      return readWkt(text, { metresPerUnit });
    },
  },
];

/** The scenario with the floor and obstacles of a WKT or DXF file in place of its own. */
export function withFloorPlan(
  scenario: Scenario,
  text: string,
  { unit, skipLayers = [] }: FloorPlanOptions,
  notes: string[],
): Scenario {
  const format = formats.find(({ opening }) => opening.test(text));
  if (!format) throw new InputError('this is neither WKT nor ASCII DXF; save the plan as one of them.');
  const plan = format.read(text, { metresPerUnit: unit && METRES_PER_PLAN_UNIT[unit], skipLayers }, notes);
  if (plan.floor.length + plan.obstacles.length === 0)
    throw new InputError('it holds no lines, arcs or outlines; export the layers with the walls.');
  return parseScenario({ ...scenario, ...plan });
}
