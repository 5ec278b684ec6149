import type { FloorMap } from '../../../../core/analysis/floor-map.ts';
import { type FloorLook, floorPixels, floorRectangle } from '../../../../core/drawing/heat-floor.ts';
import type { Painter } from '../../../stage/tool.ts';

export interface FloorLayer {
  look: FloorLook;
  paint: Painter;
}

/** The picture is made once, so that panning and zooming only copy it. */
export function floorLayer(map: FloorMap, look: FloorLook): FloorLayer {
  const image = new OffscreenCanvas(map.columns, map.rows);
  image.getContext('2d')?.putImageData(new ImageData(floorPixels(map, look), map.columns), 0, 0);
  return {
    look,
    paint(pen, view) {
      pen.imageSmoothingQuality = 'high';
      pen.drawImage(image, ...floorRectangle(view, map));
    },
  };
}
