import type { Obstacle } from '../../../geometry/obstacle.ts';
import type { Point } from '../../../geometry/point.ts';
import { clamp } from '../../../statistics.ts';
import type { Grid } from '../floor-maps.ts';
import { axes, type Axis, label, type Look, picture, pixels, placeOn, type Plot, tag, ticksOf, WIDTH } from './svg.ts';

export interface MapPlot {
  title: string;
  /** What the colour means, with its unit. */
  quantity: string;
  grid: Grid;
  /** NaN leaves a cell empty. */
  values: Float64Array;
  /** The value of the last colour, which larger ones get too. */
  highest: number;
  obstacles: readonly Obstacle[];
}

/** Viridis: even in lightness, and in order for colour-blind readers. */
const RAMP =
  '440154 481a6c 472f7d 414487 39568c 31688e 2a788e 23888e 1f988b 22a884 35b779 54c568 7ad151 a5db36 d2e21b fde725'
    .split(' ')
    .map((digits) => `#${digits}`);
/** Pixels. */
const ROOM = { left: 56, top: 32, width: WIDTH - 72, height: 240 };

export function mapPlot(plot: MapPlot): Plot {
  const { title, quantity, grid, values } = plot;
  return {
    title,
    svg: (look) => draw(plot, look),
    table: () => ({
      title,
      columns: ['x (m)', 'y (m)', quantity],
      rows: [...values].flatMap((value, index) => {
        const { x, y } = cornerOf(grid, index);
        return Number.isNaN(value) ? [] : [[x + grid.cell / 2, y + grid.cell / 2, value]];
      }),
    }),
  };
}

function cornerOf({ left, bottom, cell, columns }: Grid, index: number): Point {
  return { x: left + (index % columns) * cell, y: bottom + Math.floor(index / columns) * cell };
}

function draw({ title, quantity, grid, values, highest, obstacles }: MapPlot, look: Look): string {
  const { left, bottom, cell, columns, rows } = grid;
  const side = Math.min(ROOM.width / columns, ROOM.height / rows);
  const [width, height] = [side * columns, side * rows];
  const from = ROOM.left + (ROOM.width - width) / 2;
  const x: Axis = { title: 'x (m)', low: left, high: left + columns * cell, from, to: from + width };
  const y: Axis = { title: 'y (m)', low: bottom, high: bottom + rows * cell, from: ROOM.top + height, to: ROOM.top };

  // One path for each colour, counted in cells, keeps the file small.
  const squares = RAMP.map(() => '');
  values.forEach((value, index) => {
    if (Number.isNaN(value)) return;
    const level = clamp(Math.floor((value / highest) * RAMP.length), 0, RAMP.length - 1);
    squares[level] += `M${index % columns},${rows - Math.floor(index / columns)}h1v-1h-1z`;
  });
  const cells = squares.map((d, level) => (d ? tag('path', { d, fill: RAMP[level] }) : ''));
  const painted = tag(
    'svg',
    { x: from, y: ROOM.top, width, height, viewBox: `0 0 ${columns} ${rows}`, 'shape-rendering': 'crispEdges' },
    cells.join(''),
  );
  const lasting = obstacles.filter((one) => one.from === undefined && one.until === undefined);
  const walls = tag(
    'svg',
    { x: from, y: ROOM.top, width, height, viewBox: [from, ROOM.top, width, height].map(pixels).join(' ') },
    tag(
      'g',
      { fill: 'none', stroke: look.text, 'stroke-width': 1.5 },
      lasting.map((one) => outline(one, x, y)).join(''),
    ),
  );
  const top = y.from + 42;
  return picture(title, top + 46, look, [axes(x, y, look), painted, walls, legend(quantity, highest, top)]);
}

function outline(obstacle: Obstacle, x: Axis, y: Axis): string {
  if (obstacle.shape === 'circle') {
    const { centre, radius } = obstacle;
    return tag('circle', {
      cx: placeOn(x, centre.x),
      cy: placeOn(y, centre.y),
      r: placeOn(x, x.low + radius) - x.from,
    });
  }
  const points = obstacle.points.map((point) => `${pixels(placeOn(x, point.x))},${pixels(placeOn(y, point.y))}`);
  return tag(obstacle.shape === 'wall' ? 'polyline' : 'polygon', { points: points.join(' ') });
}

function legend(quantity: string, highest: number, top: number): string {
  const scale: Axis = { title: quantity, low: 0, high: highest, from: ROOM.left + 34, to: ROOM.left + ROOM.width - 34 };
  const width = (scale.to - scale.from) / RAMP.length;
  const middle = { 'text-anchor': 'middle' };
  return [
    ...RAMP.map((fill, level) =>
      tag('rect', { x: scale.from + level * width, y: top, width: width + 0.5, height: 8, fill }),
    ),
    ...ticksOf(scale, 40).map(([value, text]) => label(text, placeOn(scale, value), top + 20, middle)),
    label(quantity, (scale.from + scale.to) / 2, top + 35, middle),
  ].join('');
}
