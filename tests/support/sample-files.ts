// Small made-up files in each format that we parse.
import { readBoxes } from '../../src/core/formats/boxes/registry.ts';
import { readDxf } from '../../src/core/formats/dxf/read-dxf.ts';
import { readGroups } from '../../src/core/formats/groups-file.ts';
import { readHomography } from '../../src/core/formats/homography-file.ts';
import { type FileFacts, readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { readDestinations, readWalls } from '../../src/core/formats/scene-files.ts';
import { readWkt } from '../../src/core/formats/wkt.ts';
import { summariseRecording } from '../../src/core/trajectories/summary.ts';

const lines = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => `${line(n)}\n`).join('');

const ngsimRow = (n: number): (string | number)[] => [
  ...[7, 20 + n, 12, 1118846980200 + 100 * n, 16.5, 1000.125 + 5 * n, 6451137.641, 1873344.962],
  ...[15, 6, 3, 50, 0, 2, 0, 0, 0, 0],
];
const NGSIM_HEADER =
  'Vehicle_ID,Frame_ID,Total_Frames,Global_Time,Local_X,Local_Y,Global_X,Global_Y,v_length,v_Width,v_Class,v_Vel,v_Acc,Lane_ID,Preceding,Following,Space_Headway,Time_Headway';

export const TRACK_FILES = {
  csv: `id,t,x,y,heading,length,width,type\n${lines(12, (n) => `"a ${n % 2}",${n / 2},${2 * n},-1.5,0.01,4.5,1.8,Car`)}`,
  clock: `Study\nid;time;x (cm);y (cm)\n${lines(6, (n) => `ann;31.01.2024 14:03:0${n},5;${130 * n},5;7`)}`,
  ucy: '1 - splines\n2\n0 0 0 90\n100 0 50 90\n1\n0 10 100 10 1\n1\n50 50 (center)\n10 2 0 (radius)\n25 75 (span)\n',
  eth: lines(14, (n) => `${6 * n} 1 ${0.6 * n} 0 2 1.5 0 0`),
  'social-gan': lines(6, (n) => `${10 * n}.0\t1.0\t${n / 2}\t2.5`),
  juelich: `# framerate: 16 fps\n# id frame x/cm y/cm z/cm\n${lines(9, (n) => `1 ${n} ${8 * n} 20 170`)}`,
  trajnet: `{"scene": {"id": 0, "p": 3, "s": 6, "e": 30, "fps": 2.5}}\n${lines(5, (n) => `{"track": {"f": ${6 + 6 * n}, "p": 3, "x": ${n / 2}, "y": 1}}`)}`,
  vadere: `#IDXCOL=2\npedestrianId simTime endTime-PID1 startX-PID1 startY-PID1 endX-PID1 endY-PID1 targetId-PID2\n${lines(4, (n) => `1 ${n / 2} ${(n + 1) / 2} ${n} 2 ${n + 1} 2 8`)}`,
  dut: `id,frame,label,x_est,y_est,psi_est,vel_est\n${lines(12, (n) => `0,${n + 1},veh,${n / 4},8.5,0.25,6`)}`,
  ngsim: lines(12, (n) => `  ${ngsimRow(n).join('   ')}`),
  ngsimCsv: `${NGSIM_HEADER}\n${lines(12, (n) =>
    ngsimRow(n)
      .map((cell) => `"${cell.toLocaleString('en')}"`)
      .join(),
  )}`,
  sdd: lines(30, (n) => `4 10 ${5 * n} 50 ${5 * n + 100} ${n} ${Number(n === 20 || n === 21)} 0 1 "Car"`),
  mot: lines(6, (n) => `${n + 1},9,${100 + 10 * n},50,20,60,1,${n / 4 + 0.1},-7.5,0`),
};

const video = {
  name: 'v',
  size: { width: 640, height: 480 },
  times: Float64Array.from({ length: 20 }, (_, n) => n / 10),
  marking: 'feet' as const,
};
const pairs = (...values: (string | number)[]): string => `${values.join('\n')}\n`;

function readSummarised(text: string, facts: FileFacts): unknown {
  const { recording } = readTrajectories(text, facts);
  summariseRecording(recording);
  for (const { t, x, y } of recording.tracks) {
    const isSound = t.every((time, row) => Number.isFinite(time) && (row === 0 || time > t[row - 1]));
    if (!isSound || !Number.isFinite(x[0] + y[0] + x[x.length - 1]))
      throw new Error('A track breaks the rules of its type.');
  }
  return recording.obstacles;
}

/** Each parser that we wrote, with a file that it reads. What it gives must hold only finite numbers. */
export const PARSERS: Record<string, [sample: string, parse: (text: string) => unknown]> = {
  ...Object.fromEntries(
    Object.entries(TRACK_FILES).map(([name, text]) => [
      name,
      [text, (spoilt: string) => readSummarised(spoilt, { fps: 25, unit: 'm' })],
    ]),
  ),
  wkt: [
    'GEOMETRYCOLLECTION (POLYGON Z ((0 0 0, 9 0 0, 9 9 0, 0 0 0), (5 1, 7 1, 7 3, 5 1)), LINESTRING (1 1, 2 2))',
    readWkt,
  ],
  dxf: [
    pairs(0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 6, 0, 'ENDSEC') +
      pairs(
        0,
        'SECTION',
        2,
        'TABLES',
        0,
        'TABLE',
        2,
        'LAYER',
        70,
        1,
        0,
        'LAYER',
        2,
        'w',
        70,
        0,
        62,
        7,
        0,
        'ENDTAB',
        0,
        'ENDSEC',
      ) +
      pairs(0, 'SECTION', 2, 'BLOCKS', 0, 'BLOCK', 2, 'post', 10, 0, 20, 0) +
      pairs(0, 'CIRCLE', 8, 0, 10, 0, 20, 0, 40, 0.2, 0, 'ENDBLK', 0, 'ENDSEC', 0, 'SECTION', 2, 'ENTITIES') +
      pairs(0, 'LWPOLYLINE', 8, 'w', 90, 3, 70, 1, 10, 0, 20, 0, 42, 0.2, 10, 9, 20, 0, 10, 9, 20, 9) +
      pairs(0, 'LINE', 8, 'w', 10, 4, 20, 1, 11, 5, 21, 1, 0, 'ARC', 8, 'w', 10, 7, 20, 3, 40, 1, 50, 0, 51, 90) +
      pairs(0, 'POLYLINE', 70, 0, 0, 'VERTEX', 10, 3, 20, 1, 0, 'VERTEX', 10, 3, 20, 2, 0, 'SEQEND') +
      pairs(0, 'HATCH', 10, 0, 20, 0, 0, 'MTEXT', 10, 1, 20, 1, 1, 'Hall') +
      pairs(0, 'ELLIPSE', 10, 7, 20, 5, 11, 0.5, 21, 0, 40, 0.5, 41, 0, 42, 6.28) +
      pairs(0, 'SPLINE', 71, 1, 40, 0, 40, 0, 40, 1, 40, 1, 10, 6, 20, 1, 10, 7, 20, 1) +
      pairs(
        0,
        'INSERT',
        2,
        'post',
        10,
        8,
        20,
        1,
        41,
        1,
        42,
        1,
        50,
        30,
        70,
        1,
        71,
        2,
        44,
        1,
        45,
        1,
        0,
        'ENDSEC',
        0,
        'EOF',
      ),
    (text) => readDxf(text, { metresPerUnit: undefined, skipLayers: [] }, []),
  ],
  cvat: [
    `<?xml version="1.0"?>\n<annotations>\n<track id="0" label="person">\n${lines(3, (n) => `<box frame="${4 * n}" xtl="${10 + n}" ytl="5" xbr="40" ybr="90" outside="${Number(n === 2)}" keyframe="1"><attribute name="id">a</attribute></box>`)}</track>\n<track id="1" label="car">\n<points frame="2" points="5.5,6" outside="0" keyframe="1"/>\n</track>\n</annotations>\n`,
    (text) => readBoxes(text, video),
  ],
  motBoxes: [TRACK_FILES.mot, (text) => readBoxes(text, video)],
  groups: ['1 2\n# pairs\n3, 4; 5\n', (text) => readGroups(text, new Set('1234'))],
  homography: ['0.04 0 2\n0 0.04 4\n0 0 1\n', readHomography],
  map: ['<Trial>\n<Line x1="0" y1="1" x2="2" y2="3"/>\n<Circle x="1" y="2" radius="0.2"/>\n</Trial>\n', readWalls],
  destinations: ['1.5 2\n-3 4e1\n', readDestinations],
};
