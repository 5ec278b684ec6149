import { boundsAround } from '../geometry/area.ts';
import type { Obstacle } from '../geometry/obstacle.ts';
import type { Bounds, Point } from '../geometry/point.ts';
import { POPULATION_COLOURS } from '../scenario/format.ts';
import { RECORDED } from '../simulation/cast.ts';
import type { RunReport } from '../simulation/simulate.ts';
import type { RoadSurface } from '../traffic/road-surface.ts';
import { boundsOf, type Recording, type TimeSpan, type Track } from '../trajectories/recording.ts';

/** Metres of ground around the tracks, where there is no floor. */
const VERGE = 3;
const EVERYONE = { id: '', name: 'People', colour: POPULATION_COLOURS[0] };

/** People who are shown in one colour. */
export interface Troupe {
  label: string;
  colour: string;
  /** Real people who were mixed into a run. */
  isRecorded: boolean;
  tracks: Track[];
}

/** A run or a recording with what is needed to show it. */
export interface Staging {
  troupes: Troupe[];
  obstacles: Obstacle[];
  /** Outlines run anticlockwise and holes clockwise. Never empty. */
  ground: Point[][];
  roads?: RoadSurface;
  /** Of the tracks, the floor and the roads. */
  bounds: Bounds;
  /** For a run that is played a window of time at a time. Its `troupes` are then those of one window. */
  windows?: { span: TimeSpan; timeShown(): number; troupesAt(time: number): Promise<Troupe[]> };
}

/** A run gives its `populations`, and its scenario the `floor` and the `roads`. */
export function stagingOf(
  {
    tracks,
    obstacles,
    bounds: covered = boundsOf(tracks),
  }: Pick<Recording, 'tracks' | 'obstacles'> & { bounds?: Bounds },
  populations: RunReport['populations'] = [EVERYONE],
  floor: Point[][] = [],
  roads?: RoadSurface,
): Staging {
  const walked = covered.minX <= covered.maxX ? cornersAround(covered) : [];
  const corners = [...floor, ...(roads?.asphalt ?? []), walked].flat();
  const bounds = boundsAround(corners.length > 0 ? corners : [{ x: 0, y: 0 }]);
  const ground = floor.length > 0 ? floor : [cornersAround(boundsAround(cornersAround(bounds), VERGE))];
  return { troupes: troupesOf(tracks, populations), obstacles, ground, roads, bounds };
}

export function troupesOf(tracks: Track[], populations: RunReport['populations']): Troupe[] {
  const members = Map.groupBy(
    tracks,
    (track) => populations.find(({ id }) => id === track.population) ?? populations[0],
  );
  return populations.flatMap((population) => {
    const { id, name: label, colour } = population;
    const own = members.get(population);
    return own ? [{ label, colour, isRecorded: id === RECORDED, tracks: own }] : [];
  });
}

function cornersAround({ minX, minY, maxX, maxY }: Bounds): Point[] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}
