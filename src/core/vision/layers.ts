// A frame is explained as layers: people from front to back, then the ground. The likelihood of a cell is
//   front + through · (cover · own + (1 − cover) · behind)
// so a person gains nothing from pixels that a neighbour explains, and loses nothing by being hidden.
import type { Box } from '../tracking/picture.ts';
import type { Look } from './look.ts';
import { centreOf } from './sighting.ts';
import { type Grid, gridAround, type Patch } from './view.ts';

/** A look at a place. */
export interface Figure {
  look: Look;
  box: Box;
}

/** What the rest of the scene makes of a patch, for the one person who is being looked for. */
export interface Layers {
  patch: Patch;
  /** Putting the person on a cell multiplies its likelihood by 1 + cover · (base + reward · likeness). */
  base: Float32Array;
  reward: Float32Array;
  /** The chance that nothing in front hides the cell. */
  through: Float32Array;
  /** The chance that no other person covers the cell, in front or behind. */
  vacant: Float32Array;
}

/** Likelihoods, where bare ground has 1: of foreground that nobody explains, and of a person's wrong and right colour. */
const UNEXPLAINED = 0.15;
const UNLIKE = 0.25;
const ALIKE = 3;
/** Of seeing the ground where a person of another colour should be. */
const MISSING = 0.1;
const CAMOUFLAGED = 0.9;
/** What passes for a post may be the person, standing so long that they are in the plate. */
const STANDING = 0.4;

export function gridOf({ look, box }: Figure): Grid {
  return gridAround(centreOf(box), box.height / look.span, look.columns, look.rows);
}

function ownLikelihood(foreground: number, likeness: number): number {
  return foreground * (UNLIKE + ALIKE * likeness) + (1 - foreground) * (MISSING + CAMOUFLAGED * likeness);
}

/** Whoever's feet are lower in the picture than `feet` is in front. */
export function layersOf(patch: Patch, others: Figure[], feet: number): Layers {
  const cells = patch.foreground.length;
  const block = new Float32Array(4 * cells);
  const [front, behind, through, vacant] = [0, 1, 2, 3].map((part) => block.subarray(part * cells, (part + 1) * cells));
  for (let i = 0; i < cells; i++) {
    behind[i] = 1 - (1 - UNEXPLAINED) * patch.foreground[i];
    through[i] = vacant[i] = 1;
  }
  const feetOf = ({ box }: Figure): number => box.y + box.height;
  for (const other of others.toSorted((a, b) => feetOf(a) - feetOf(b))) {
    const inFront = feetOf(other) > feet;
    forSharedCells(patch, gridOf(other), (i, cell) => {
      const cover = other.look.cover[cell];
      const own = cover * ownLikelihood(patch.foreground[i], other.look.likeness(cell, patch.colour, i));
      vacant[i] *= 1 - cover;
      if (inFront) {
        front[i] = own + (1 - cover) * front[i];
        through[i] *= 1 - cover;
      } else behind[i] = own + (1 - cover) * behind[i];
    });
  }
  const [base, reward] = [front, behind];
  for (let i = 0; i < cells; i++) {
    const occluded = patch.occluded[i];
    const foreground = patch.foreground[i];
    through[i] *= 1 - occluded;
    const share = through[i] / (occluded * (1 - foreground) + (1 - occluded) * front[i] + through[i] * behind[i]);
    const unlike = ownLikelihood(foreground, 0);
    base[i] = share * (unlike - behind[i]);
    const standing = occluded < 1 ? STANDING * occluded * (1 - foreground) : 0;
    reward[i] = share * (ownLikelihood(foreground, 1) - unlike) + standing;
  }
  return { patch, base, reward, through, vacant };
}

/** Visits each cell of `grid` whose centre lies in a cell of `other`. */
export function forSharedCells(grid: Grid, other: Grid, visit: (cell: number, otherCell: number) => void): void {
  const ratio = grid.cell / other.cell;
  const left = (grid.x - other.x) / other.cell + ratio / 2;
  const top = (grid.y - other.y) / other.cell + ratio / 2;
  for (let row = Math.max(0, Math.ceil(-top / ratio)); row < grid.rows; row++) {
    const otherRow = (top + row * ratio) | 0;
    if (otherRow >= other.rows) break;
    for (let column = Math.max(0, Math.ceil(-left / ratio)); column < grid.columns; column++) {
      const otherColumn = (left + column * ratio) | 0;
      if (otherColumn >= other.columns) break;
      visit(row * grid.columns + column, otherRow * other.columns + otherColumn);
    }
  }
}

/**
 * How much better the patch is explained with the look's top left corner at a cell: a log ratio per covered cell.
 * A `step` above 1 estimates it from some of the cells.
 */
export function gainAt({ patch, base, reward }: Layers, look: Look, left: number, top: number, step = 1): number {
  const { cover, columns, rows } = look;
  const { colour } = patch;
  // A product spares a logarithm for each cell. Some 200 factors between 0.1 and 20 stay within a double's range.
  let ratio = 1;
  for (let row = 0; row < rows; row++) {
    const offset = (top + row) * patch.columns + left - row * columns;
    for (let cell = row * columns + (row % step), end = (row + 1) * columns; cell < end; cell += step) {
      if (cover[cell] < 0.05) continue;
      const i = cell + offset;
      ratio *= 1 + cover[cell] * (base[i] + reward[i] * look.likeness(cell, colour, i));
    }
  }
  return (step * Math.log(ratio)) / look.area;
}

/** The share of a look that nothing hides. The layers lie on the look's own cells. */
export function exposure({ through }: Layers, look: Look): number {
  let sum = 0;
  for (let i = 0; i < through.length; i++) sum += look.cover[i] * through[i];
  return sum / look.area;
}
