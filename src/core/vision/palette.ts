import type { Box, Picture } from '../tracking/picture.ts';
import { silhouette } from './look.ts';
import { centreOf } from './sighting.ts';
import { gridAround, samplePatch, type View } from './view.ts';

const BINS = 16;
const BIN_WIDTH = 14;

/** Tells a person from their surroundings by colour alone, where there is no plate to compare with. */
export class Palette {
  private readonly person = new Float32Array(BINS ** 3);
  private readonly surroundings = new Float32Array(BINS ** 3);

  constructor(picture: Picture, box: Box) {
    this.learn(picture, box, 1, 1);
  }

  /** Each rate is the share of the old colours that is forgotten. */
  learn(picture: Picture, box: Box, personRate: number, surroundingsRate: number): void {
    const cell = Math.sqrt((box.width * box.height) / 250);
    const margin = 1.5 * Math.min(box.width, box.height);
    const columns = Math.ceil((box.width + 2 * margin) / cell);
    const rows = Math.ceil((box.height + margin) / cell);
    const { colour, occluded } = samplePatch(picture, gridAround(centreOf(box), cell, columns, rows));
    for (let bin = 0; bin < this.person.length; bin++) {
      this.person[bin] *= 1 - personRate;
      this.surroundings[bin] *= 1 - surroundingsRate;
    }
    const insideCells = (box.width * box.height) / cell ** 2;
    const outsideCells = columns * rows - insideCells;
    for (let i = 0; i < occluded.length; i++) {
      if (occluded[i]) continue;
      const across = (2 * cell * ((i % columns) + 0.5 - columns / 2)) / box.width;
      const down = (2 * cell * (Math.floor(i / columns) + 0.5 - rows / 2)) / box.height;
      if (Math.max(Math.abs(across), Math.abs(down)) > 1)
        this.surroundings[binOf(colour, i)] += surroundingsRate / outsideCells;
      else this.person[binOf(colour, i)] += (personRate * silhouette(across, down)) / (0.5 * insideCells);
    }
  }

  view(picture: Picture): View {
    return {
      width: picture.width,
      height: picture.height,
      patch: (grid) => {
        const patch = samplePatch(picture, grid);
        for (let i = 0; i < patch.foreground.length; i++) {
          if (patch.occluded[i]) continue;
          const bin = binOf(patch.colour, i);
          patch.foreground[i] = (this.person[bin] + 1e-4) / (this.person[bin] + 2 * this.surroundings[bin] + 3e-4);
        }
        return patch;
      },
    };
  }
}

function binOf(colour: Float32Array, cell: number): number {
  const level = (value: number): number => Math.min(BINS - 1, Math.max(0, Math.floor(value / BIN_WIDTH)));
  // Grey lies in the middle of a bin, so that noise does not scatter it over four.
  const grey = (BIN_WIDTH * (BINS + 1)) / 2;
  const hue = level(colour[3 * cell + 1] + grey) * BINS + level(colour[3 * cell + 2] + grey);
  return level(colour[3 * cell] - 40) * BINS * BINS + hue;
}
