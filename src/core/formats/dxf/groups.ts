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
/** Codes that DXF does not define. dxf-parser prints a warning for each, in the middle of a command's output. */
const UNDEFINED = [
  [150, 159],
  [180, 209],
  [240, 269],
  [482, 998],
  [1072, Infinity],
];
/** Of an LWPOLYLINE's vertex: x, y and bulge; and its z and widths, which a plan does not need. */
const VERTEX = [10, 20, 42];
const VERTEX_EXTRAS = [30, 40, 41];
/** All that dxf-parser is given. It hangs on faults in tables, and in entities that a plan does not need. */
const PARSED = [
  ...['SECTION', 'ENDSEC', 'BLOCK', 'ENDBLK', 'INSERT', 'LINE', 'ARC', 'CIRCLE', 'ELLIPSE'],
  ...['LWPOLYLINE', 'POLYLINE', 'VERTEX', 'SEQEND'],
];
/** What a drawing's entity needs, by group code. */
const REQUIRED: Record<string, number[]> = {
  LINE: [10, 20, 11, 21],
  CIRCLE: [10, 20, 40],
  ARC: [10, 20, 40, 50, 51],
  ELLIPSE: [10, 20, 11, 21, 40],
  LWPOLYLINE: [90, 10, 20],
  INSERT: [2, 10, 20],
  VERTEX: [10, 20],
  BLOCK: [2],
  SECTION: [2],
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
    const [isNumeric, isUndefined] = [NUMERIC, UNDEFINED].map((ranges) =>
      ranges.some(([low, high]) => code >= low && code <= high),
    );
    if (code === 0) records.push({ type: value, line: i + 2, groups: [] });
    else if (!DROPPED.includes(code) && !isUndefined) {
      records.at(-1)?.groups.push([code, isNumeric ? String(numberAt(i + 2, `group ${code}`, value)) : value]);
    }
  }
  if (records.at(-1)?.type !== 'EOF')
    throw faultAt(lines.length, 'the file ends before its EOF; it may be cut short, so get it again.');
  records.forEach((record, i) => checkRecord(record, records[i + 1]));
  checkNesting(records);
  return records;
}

/** Anything outside its section or block would be passed over without a word. */
function checkNesting(records: DxfRecord[]): void {
  const open: string[] = [];
  for (const { type, line } of records) {
    const depth = ['SECTION', 'BLOCK'].indexOf(type);
    const closing = ['ENDSEC', 'ENDBLK'].indexOf(type);
    const isInPlace =
      depth >= 0
        ? open.length === depth
        : closing >= 0
          ? open.length === closing + 1
          : (type === 'EOF') === (open.length === 0);
    if (!isInPlace) {
      const cause = open.length ? `comes before the end of the ${open.at(-1)} above it` : 'stands outside any SECTION';
      throw faultAt(line, `${quoted(type)} ${cause}; export the plan again.`);
    }
    if (depth >= 0) open.push(type);
    if (closing >= 0) open.pop();
  }
}

export function groupValue({ groups }: DxfRecord, code: number): string | undefined {
  return groups.find(([given]) => given === code)?.[1];
}

function checkRecord({ type, line, groups }: DxfRecord, next: DxfRecord | undefined): void {
  const missing = (Object.hasOwn(REQUIRED, type) ? REQUIRED[type] : []).find(
    (code) => !groups.some(([given]) => given === code),
  );
  if (missing !== undefined) throw faultAt(line, `this ${type} lacks group ${missing}; export the plan again.`);
  if (type === 'LWPOLYLINE') {
    const [stated, xs, ys] = [90, 10, 20].map((code) => groups.filter(([given]) => given === code));
    if (stated.length > 1 || Number(stated[0][1]) !== xs.length || ys.length !== xs.length)
      throw faultAt(
        line,
        `this LWPOLYLINE should have ${stated[0][1]} corners, each with x and y; export the plan again.`,
      );
  }
  if ((type === 'POLYLINE' || type === 'VERTEX') && next?.type !== 'VERTEX' && next?.type !== 'SEQEND') {
    throw faultAt(line, 'this POLYLINE has no SEQEND; export the plan again.');
  }
}

/** The records as text for dxf-parser. A circle goes as an arc without angles: only of arcs does it keep the mirroring. */
export function parserText(records: DxfRecord[]): string {
  let isWanted = false;
  return records
    .filter((record) => {
      if (record.type === 'SECTION') isWanted = ['BLOCKS', 'ENTITIES'].includes(groupValue(record, 2) ?? '');
      return record.type === 'EOF' || (isWanted && PARSED.includes(record.type));
    })
    .map((record): DxfRecord =>
      record.type === 'SECTION' ? { ...record, groups: [[2, groupValue(record, 2) ?? '']] } : record,
    )
    .map(({ type, groups }) =>
      [0, type === 'CIRCLE' ? 'ARC' : type, ...(type === 'LWPOLYLINE' ? verticesLast(groups) : groups).flat()].join(
        '\n',
      ),
    )
    .join('\n');
}

/** dxf-parser goes round for ever if any other group stands among the vertices. */
function verticesLast(groups: DxfRecord['groups']): DxfRecord['groups'] {
  const others = groups.filter(([code]) => !VERTEX.includes(code) && !VERTEX_EXTRAS.includes(code));
  const vertices = groups.filter(([code]) => VERTEX.includes(code));
  return [...others, ...vertices.slice(vertices.findIndex(([code]) => code === 10))];
}
