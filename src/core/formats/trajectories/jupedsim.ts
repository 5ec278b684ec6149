import { boundsAround } from '../../geometry/area.ts';
import type { Obstacle } from '../../geometry/obstacle.ts';
import type { Bounds, Point } from '../../geometry/point.ts';
import { signedArea, unite } from '../../geometry/rings.ts';
import { InputError } from '../../input-error.ts';
import { obstaclesAndEdges } from '../../scenario/plan.ts';
import { type Recording, timeSpanOf } from '../../trajectories/recording.ts';
import { LIMITS } from '../limits.ts';
import { decimal, parseNumber, quoted } from '../lines.ts';
import { readWkt } from '../wkt.ts';
import type { FileContent, FormatName } from './format.ts';
import { ALWAYS_METRES } from './number-table.ts';
import { framed, type FrameRow } from './numbered-tracks.ts';
import { RowCollector } from './row-collector.ts';
import { walkableArea } from './walkable-area.ts';

export const jupedsim: FormatName = { label: 'JuPedSim SQLite', extension: 'sqlite', countsFrames: true };

/** What the database holds. SQLite lets any cell hold anything. */
export interface JupedsimTables {
  metadata: Map<string, string>;
  /** The walkable areas as WKT: more than one if it changed during the run. */
  areas: string[];
  /** frame, id, x, y, and where the version has them, the two parts of the orientation. */
  rows: Iterable<unknown[]>;
}

export function readJupedsim({ metadata, areas, rows }: JupedsimTables): FileContent {
  const version = metadata.get('version') ?? '1';
  if (!['1', '2', '3'].includes(version))
    throw new InputError(
      `this is version ${quoted(version)} of JuPedSim's format, and Footfall reads 1 to 3; export the run as CSV.`,
    );
  const collector = new RowCollector('row');
  let count = 0;
  for (const [frame, id, x, y, alongX, alongY] of rows) {
    count++;
    if (typeof frame !== 'number' || typeof x !== 'number' || typeof y !== 'number')
      throw new InputError(
        `row ${count}: the frame or the position is missing or no number; correct or remove the row.`,
      );
    const facing = alongX || alongY ? Math.atan2(Number(alongY), Number(alongX)) : NaN;
    collector.add(count, String(id ?? ''), frame, x, y, facing);
  }
  const content = collector.finish(count + 1);
  if (areas.length > 1) content.notes.push(`The floor changes during the run; its ${areas.length} states were joined.`);
  const value = parseNumber(metadata.get('fps') ?? '');
  const fps = value > 0 && Number.isFinite(value) ? { value, source: "from the file's metadata" } : undefined;
  return { ...content, obstacles: wallsOf(areas), clock: 'frames', fps, unit: ALWAYS_METRES };
}

function wallsOf(areas: string[]): Obstacle[] {
  const plans = areas.map((wkt) => {
    try {
      return readWkt(wkt);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`in the table geometry, ${error.message}`) : error;
    }
  });
  if (plans.length === 1) return obstaclesAndEdges(plans[0]);
  const rings = unite(
    plans
      .filter(({ floor }) => floor.length > 0)
      .map(({ floor, obstacles }) => [
        ...floor,
        ...obstacles.flatMap((hole) => (hole.shape === 'polygon' ? [hole.points] : [])),
      ]),
  );
  return obstaclesAndEdges({
    floor: rings.filter((ring) => signedArea(ring) > 0),
    obstacles: rings.filter((ring) => signedArea(ring) < 0).map((points) => ({ shape: 'polygon', points })),
  });
}

export interface JupedsimRun {
  fps: number;
  area: string;
  bounds: Bounds;
  /** From 0: JuPedSim counts the frames, and asks for each by its number. */
  frames: number;
  rows: Iterable<FrameRow>;
}

/** Seconds. The file lists every frame from 0, so a recording that starts later is moved there. */
const LATEST_START = 3600;

export function jupedsimRun({ tracks, obstacles }: Recording, fps: number): { run: JupedsimRun; notes: string[] } {
  const { start, end } = timeSpanOf(tracks);
  const shift = start < 0 || start > LATEST_START ? start : 0;
  if ((end - shift) * fps > LIMITS.lines)
    throw new InputError(`At ${fps} frames/s the file would list too many frames; choose a lower rate, or CSV.`);
  const moved = shift ? tracks.map((track) => ({ ...track, t: track.t.map((time) => time - shift) })) : tracks;
  const { byFrame, people, notes } = framed({ tracks: moved, obstacles: [], groups: [] }, fps, 1);
  if (shift) notes.push(`Frame 0 is at ${decimal(shift, 3)} s of the recording.`);
  const rings = walkableArea({ tracks, obstacles }, notes);
  const ringText = (ring: Point[]): string =>
    `(${[...ring, ring[0]].map(({ x, y }) => `${decimal(x, 6)} ${decimal(y, 6)}`).join(', ')})`;
  const frames = people.reduce((most, { firstFrame, rows }) => Math.max(most, firstFrame + rows), 0);
  const area = `POLYGON (${rings.map(ringText).join(', ')})`;
  return { run: { fps, area, bounds: boundsAround(rings[0]), frames, rows: byFrame }, notes };
}
