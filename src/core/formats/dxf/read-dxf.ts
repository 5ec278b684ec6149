import DxfParser, { type IDxf } from 'dxf-parser';
import { InputError, messageOf } from '../../input-error.ts';
import type { PlanReader } from '../plan-reader.ts';
import { curvesOf } from './curves.ts';
import { groundOf } from './ground.ts';
import { type DxfRecord, groupValue, parserText, readRecords } from './groups.ts';

/** By the value of $INSUNITS. 0 means that the drawing has none. */
const HEADER_UNITS: Record<number, [name: string, metres: number]> = {
  1: ['inches', 0.0254],
  2: ['feet', 0.3048],
  4: ['millimetres', 0.001],
  5: ['centimetres', 0.01],
  6: ['metres', 1],
  7: ['kilometres', 1000],
  10: ['yards', 0.9144],
  14: ['decimetres', 0.1],
  21: ['US survey feet', 1200 / 3937],
};
/** Entities that may be walls but are not read. Texts, dimensions and hatching are left out without a word. */
const UNREAD = ['SPLINE', 'MLINE', 'REGION', '3DSOLID', '3DFACE', 'ACAD_PROXY_ENTITY'];

export const readDxf: PlanReader = (text, { metresPerUnit, skipLayers }, notes) => {
  const records = readRecords(text);
  const { entities = [], blocks = {} } = parse(records);
  const declared = HEADER_UNITS[headerUnit(records)] as [string, number] | undefined;
  const scale = metresPerUnit ?? declared?.[1];
  if (scale === undefined) throw new InputError('the drawing does not say what unit it is in; give its unit.');
  if (declared && scale !== declared[1])
    notes.push(`The drawing says that it is in ${declared[0]}; the given unit was used instead.`);
  else if (declared) notes.push(`The drawing is in ${declared[0]}.`);

  const skipped = new Set([...hiddenLayers(records), ...skipLayers].map((name) => name.toLowerCase()));
  const curves = curvesOf(entities, blocks, scale).filter(({ layer }) => !skipped.has(layer.toLowerCase()));
  const layers = [...new Set(curves.map(({ layer }) => layer))];
  if (layers.length > 1)
    notes.push(`Read the layers ${layers.join(', ')}; skip any that are not walls, such as door swings.`);
  for (const type of UNREAD) {
    const found = records.find((record) => record.type === type);
    if (found)
      notes.push(
        `${type} entities were left out (the first is at line ${found.line}); turn any that are walls into polylines.`,
      );
  }
  return groundOf(curves);
};

function headerUnit(records: DxfRecord[]): number {
  const { groups = [] } =
    records.find((record) => record.type === 'SECTION' && groupValue(record, 2) === 'HEADER') ?? {};
  const name = groups.findIndex(([code, value]) => code === 9 && value === '$INSUNITS');
  return name < 0 ? 0 : Number(groups[name + 1]?.[1]);
}

/** Frozen ones have one of the two lowest flags, and those that are off a negative colour. */
function hiddenLayers(records: DxfRecord[]): string[] {
  return records
    .filter(
      (record) => record.type === 'LAYER' && (Number(groupValue(record, 70)) & 3 || Number(groupValue(record, 62)) < 0),
    )
    .map((layer) => groupValue(layer, 2) ?? '');
}

function parse(records: DxfRecord[]): Partial<IDxf> {
  try {
    return new DxfParser().parseSync(parserText(records)) ?? {};
  } catch (error) {
    throw new InputError(`the drawing is damaged (${messageOf(error)}); export it again as ASCII DXF.`);
  }
}
