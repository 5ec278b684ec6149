import { faultAt, numberAt, quoted } from '../lines.ts';

/** The ranges of group codes whose values are numbers. */
const NUMERIC = [
  [10, 99],
  [110, 149],
  [160, 179],
  [210, 239],
  [270, 299],
];
/** Comments and vertex ids. dxf-parser takes either for the end of a polyline. */
const DROPPED = [999, 91];
/** What a drawing's entity needs, by group code. */
const REQUIRED: Record<string, number[]> = {
  LINE: [10, 20, 11, 21],
  CIRCLE: [10, 20, 40],
  ARC: [10, 20, 40, 50, 51],
  ELLIPSE: [10, 20, 11, 21, 40],
  LWPOLYLINE: [90, 10, 20],
  INSERT: [2, 10, 20],
};

/** The groups from one code 0 to the next. */
export interface DxfRecord {
  type: string;
  line: number;
  groups: [code: number, value: string][];
}

/** Splits a DXF into records and checks them, because dxf-parser names no lines, and hangs on some faults. */
export function readRecords(text: string): DxfRecord[] {
  const lines = text.trimEnd().split('\n');
  const records: DxfRecord[] = [];
  for (let i = 0; i + 1 < lines.length && records.at(-1)?.type !== 'EOF'; i += 2) {
    const [codeText, value] = [lines[i].trim(), lines[i + 1].trim()];
    if (!/^-?\d+$/.test(codeText)) {
      throw faultAt(i + 1, `expected a group code but found ${quoted(codeText)}; save the plan as ASCII DXF.`);
    }
    const code = Number(codeText);
    const isNumeric = NUMERIC.some(([low, high]) => code >= low && code <= high);
    if (code === 0) records.push({ type: value, line: i + 2, groups: [] });
    else if (!DROPPED.includes(code)) {
      records.at(-1)?.groups.push([code, isNumeric ? String(numberAt(i + 2, `group ${code}`, value)) : value]);
    }
  }
  if (records.at(-1)?.type !== 'EOF')
    throw faultAt(lines.length, 'the file ends before its EOF; it may be cut short, so get it again.');
  records.forEach((record, i) => checkRecord(record, records[i + 1]));
  return records;
}

function checkRecord({ type, line, groups }: DxfRecord, next: DxfRecord | undefined): void {
  const missing = REQUIRED[type]?.find((code) => !groups.some(([given]) => given === code));
  if (missing !== undefined) throw faultAt(line, `this ${type} lacks group ${missing}; export the plan again.`);
  if ((type === 'POLYLINE' || type === 'VERTEX') && next?.type !== 'VERTEX' && next?.type !== 'SEQEND') {
    throw faultAt(line, 'this POLYLINE has no SEQEND; export the plan again.');
  }
}

/** The records as text for dxf-parser. A circle goes as an arc without angles: only of arcs does it keep the mirroring. */
export function parserText(records: DxfRecord[]): string {
  return records
    .map(({ type, groups }) => [0, type === 'CIRCLE' ? 'ARC' : type, ...groups.flat()].join('\n'))
    .join('\n');
}
