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

/** Everything on a patch but the one person who is being looked for. */
export interface Layers {
  patch: Patch;
  front: Float32Array;
  through: Float32Array;
  behind: Float32Array;
  /** The chance that no other person covers the cell, in front or behind. */
  vacant: Float32Array;
}

/** Likelihoods, where bare ground has 1: of foreground that nobody explains, and of a person's wrong and right colour. */
const UNEXPLAINED = 0.15;
const UNLIKE = 0.25;
const ALIKE = 3;
/** Of seeing the ground where a person of another colour should be. */
const MISSING = 0.1;
const CAMO = 0.9;

export function gridOf({ look, box }: Figure, margin = 0): Grid {
  return gridAround(centreOf(box), box.height / look.span, look.columns + 2 * margin, look.rows + 2 * margin);
}

function ownLikelihood(foreground: number, likeness: number): number {
  return foreground * (UNLIKE + ALIKE * likeness) + (1 - foreground) * (MISSING + CAMO * likeness);
}

/** Whoever's feet are lower in the picture than `feet` is in front. */
export function layersOf(patch: Patch, others: Figure[], feet: number): Layers {
  const cells = patch.foreground.length;
  const [front, through, behind] = [new Float32Array(cells), new Float32Array(cells), new Float32Array(cells)];
  const vacant = new Float32Array(cells).fill(1);
  for (let i = 0; i < cells; i++) {
    behind[i] = 1 - (1 - UNEXPLAINED) * patch.foreground[i];
    through[i] = 1;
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
  for (let i = 0; i < cells; i++) {
    const occluded = patch.occluded[i];
    front[i] = occluded * (1 - patch.foreground[i]) + (1 - occluded) * front[i];
    through[i] *= 1 - occluded;
  }
  return { patch, front, through, behind, vacant };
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

/** How much better the patch is explained with the look's top left corner at a cell: a log ratio per covered cell. */
export function gainAt({ patch, front, through, behind }: Layers, look: Look, left: number, top: number): number {
  const { cover, columns, rows } = look;
  const { foreground, colour } = patch;
  // Products spare a logarithm for each cell. A few hundred factors between 0.05 and 3 stay within a double's range.
  let present = 1;
  let absent = 1;
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0, i = (top + row) * patch.columns + left; column < columns; column++, cell++, i++) {
      if (cover[cell] < 0.05) continue;
      const without = front[i] + through[i] * behind[i];
      const own = ownLikelihood(foreground[i], look.likeness(cell, colour, i));
      present *= without + through[i] * cover[cell] * (own - behind[i]);
      absent *= without;
    }
  }
  return (Math.log(present) - Math.log(absent)) / look.area;
}

/** The share of a look that nothing hides. The layers lie on the look's own cells. */
export function exposure({ through }: Layers, look: Look): number {
  return look.cover.reduce((sum, cover, i) => sum + cover * through[i], 0) / look.area;
}
