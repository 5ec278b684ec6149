import { distance, type Point } from '../geometry/point.ts';
import type { Box, Footage } from '../tracking/picture.ts';
import { type Background, plateNear } from './background.ts';
import { newcomers } from './newcomers.ts';
import { personBoxAt } from './person-size.ts';
import { boxAt, centreOf, scaledBox } from './sighting.ts';
import { viewAgainstPlate } from './view.ts';

/** How far outside a box a click may fall, as a share of the box's height. */
const SLACK = 0.15;

/** The box of the person at a point on their body or at their feet. Undefined for nobody, or for a moving camera. */
export async function boxAround(
  footage: Footage,
  background: Background,
  frame: number,
  point: Point,
): Promise<Box | undefined> {
  const { personSize, occluders } = background;
  if (!personSize) return undefined;
  const plate = plateNear(background, frame);
  const scale = footage.width / plate.width;
  const click = { x: point.x / scale, y: point.y / scale };
  const { width, height } = personBoxAt(personSize, click);
  const outside = (box: Box): number =>
    Math.max(box.x - click.x, click.x - box.x - box.width, box.y - click.y, click.y - box.y - box.height) / box.height;
  // A body is a vertical line, so being off to the side counts most.
  const offBody = (box: Box): number => Math.abs(centreOf(box).x - click.x) + 0.2 * distance(centreOf(box), click);
  for await (const { picture } of footage.pictures(frame, frame, { width: plate.width })) {
    const [box] = newcomers(
      viewAgainstPlate(picture, plate, occluders),
      boxAt(click, 6 * width, 4 * height),
      personSize,
      [],
    )
      .filter((candidate) => outside(candidate) < SLACK)
      .sort((a, b) => offBody(a) - offBody(b));
    if (box) return scaledBox(box, scale);
  }
  return undefined;
}
