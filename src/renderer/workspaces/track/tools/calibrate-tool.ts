import { GRID_COLOUR } from '../../../../core/drawing/ground-overlay.ts';
import { strokePath, toScreen, traceDisc, tracePoints } from '../../../../core/drawing/pen.ts';
import { paintTag } from '../../../../core/drawing/people-overlay.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { InputError } from '../../../../core/input-error.ts';
import type { Handle } from '../../../stage/tool.ts';
import type { Tracking } from '../tracking.svelte.ts';
import { type CalibrationDraft, type Entered, METHOD_FORMS } from './calibration-draft.svelte.ts';
import type { TrackTool } from './track-tool.ts';

const MARK_COLOUR = '#ffd23f';

export function calibrateTool({ video }: Tracking, draft: CalibrationDraft): TrackTool {
  function handleOf({ pixel }: Entered['marks'][number], index: number): Handle {
    const { marks } = draft.entered;
    const moved = ({ x, y }: Point): Partial<Entered> => ({
      marks: marks.with(index, { ...marks[index], pixel: { x, y } }),
    });
    return {
      id: String(index),
      position: pixel,
      colour: MARK_COLOUR,
      hollow: true,
      click: () => undefined,
      drag: () => ({
        move: (pointer) => draft.preview(moved(pointer)),
        end: (pointer) => draft.change(moved(pointer)),
        cancel: () => draft.preview({ marks }),
      }),
    };
  }

  return {
    cursor: 'crosshair',
    click({ x, y }) {
      const { method, marks } = draft.entered;
      if (marks.length >= METHOD_FORMS[method].marks)
        throw new InputError('This method takes no more marks; drag one to move it, or start again in the inspector.');
      draft.change({ marks: [...marks, { pixel: { x, y } }] });
    },
    paint(pen, view) {
      const { method, marks } = draft.entered;
      const pixels = marks.map(({ pixel }) => pixel);
      if (method !== 'points')
        strokePath(pen, MARK_COLOUR, 1.5, () =>
          tracePoints(pen, view, pixels.length === 4 ? [...pixels, pixels[0]] : pixels),
        );
      // Where the calibration puts each point: a dot beside its ring shows an error.
      for (const { ground } of draft.isSaved ? (video.solved?.points ?? []) : []) {
        const fitted = video.solved?.toPixel(ground);
        if (fitted) strokePath(pen, GRID_COLOUR, 2, () => traceDisc(pen, toScreen(view, fitted), 1));
      }
      pixels.forEach((pixel, index) => {
        const { x, y } = toScreen(view, pixel);
        paintTag(pen, String(index + 1), { x: x + 8, y: y - 6 }, MARK_COLOUR);
      });
    },
    get hint() {
      return `${METHOD_FORMS[draft.entered.method].hint} Drag a mark to move it.`;
    },
    get handles() {
      return draft.entered.marks.map(handleOf);
    },
  };
}
