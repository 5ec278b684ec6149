import type { FloorMap } from '../analysis/floor-map.ts';
import { clamp, countUpTo } from '../statistics.ts';
import { type ColourScale, heatChannels } from './heat.ts';
import { screenX, screenY, type View } from './pen.ts';

/** How a floor map's shares become colours. */
export interface FloorLook extends ColourScale {
  /** How far along the scale a share lies, from 0 to 1, and how strongly it is painted. */
  place(share: number): { along: number; opacity: number };
}

/** The share at each tick. By chance alone, 1% of the time is above the usual threshold. */
const SHARES = [0, 0.02, 0.1, 0.3];
const MOST = SHARES[SHARES.length - 1];

export function shareLook(threshold: number): FloorLook {
  return {
    title: `Floor: % of the time above ${threshold}`,
    ticks: SHARES.map((share) => String(100 * share)),
    channels: heatChannels,
    place(share) {
      const tick = clamp(countUpTo(SHARES, share) - 1, 0, SHARES.length - 2);
      const along = Math.min(
        1,
        (tick + (share - SHARES[tick]) / (SHARES[tick + 1] - SHARES[tick])) / (SHARES.length - 1),
      );
      return { along, opacity: 0.2 + 0.6 * along };
    },
  };
}

const [BETTER, SAME, WORSE] = [
  [30, 120, 230],
  [150, 155, 165],
  [226, 38, 80],
];

export function differenceLook(threshold: number): FloorLook {
  return {
    title: `Change in % of the time above ${threshold}`,
    ticks: [`−${100 * MOST}`, 'better', '0', 'worse', `+${100 * MOST}`],
    channels(along) {
      const far = along < 0.5 ? BETTER : WORSE;
      const strength = Math.sqrt(Math.abs(2 * along - 1));
      return SAME.map((channel, n) => Math.round(channel + strength * (far[n] - channel)));
    },
    place(change) {
      const part = clamp(change / MOST, -1, 1);
      return { along: (part + 1) / 2, opacity: 0.12 + 0.75 * Math.sqrt(Math.abs(part)) };
    },
  };
}

/** Red, green, blue and alpha, one pixel for each cell. A canvas smooths them as it enlarges them. */
export function floorPixels({ share, presence }: FloorMap, look: FloorLook): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(4 * share.length);
  share.forEach((value, cell) => {
    const { along, opacity } = look.place(value);
    pixels.set(look.channels(along), 4 * cell);
    pixels[4 * cell + 3] = 255 * opacity * presence[cell];
  });
  return pixels;
}

/** Where on the screen those pixels go. */
export function floorRectangle(
  view: View,
  { bounds }: FloorMap,
): [x: number, y: number, width: number, height: number] {
  const { minX, minY, maxX, maxY } = bounds;
  return [screenX(view, minX), screenY(view, maxY), view.scale * (maxX - minX), view.scale * (maxY - minY)];
}
