import {
  type Calibration,
  calibrationSchema,
  markingOf,
  type MethodName,
} from '../../../../core/calibration/calibration.ts';
import type { Homography } from '../../../../core/geometry/homography.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { remark } from '../../../../core/tracking/marked-box.ts';
import type { VideoDocument } from '../../../video/video-document.svelte.ts';

/** A calibration as the user enters it: one shape for all methods, in which anything may still be missing. */
export interface Entered extends Pick<Calibration, 'lens' | 'head'> {
  method: MethodName;
  marks: { pixel: Point; x?: number; y?: number }[];
  width?: number;
  length?: number;
  matrix?: Homography;
  rowFirst?: boolean;
}

interface MethodForm {
  /** How many marks it takes at most. */
  marks: number;
  hint: string;
  given(entered: Entered): object;
}

const pixelsOf = ({ marks }: Entered): Point[] => marks.map(({ pixel }) => pixel);

export const METHOD_FORMS: Record<MethodName, MethodForm> = {
  points: {
    marks: 500,
    hint: 'Click a place on the floor, then type its position in metres. Four or more, spread widely.',
    // Points whose position is still to be typed wait outside the calibration.
    given: ({ marks }) => ({
      points: marks.flatMap(({ pixel, x, y }) =>
        x === undefined || y === undefined ? [] : [{ pixel, ground: { x, y } }],
      ),
    }),
  },
  rectangle: {
    marks: 4,
    hint: "Click the rectangle's four corners in order round it, then type the lengths of its sides.",
    given: (entered) => ({ corners: pixelsOf(entered), width: entered.width, length: entered.length }),
  },
  scale: {
    marks: 2,
    hint: 'Click both ends of something on the floor, then type its length.',
    given: (entered) => ({ from: pixelsOf(entered)[0], to: pixelsOf(entered)[1], length: entered.length }),
  },
  matrix: { marks: 0, hint: 'Load the matrix from a file.', given: ({ matrix, rowFirst }) => ({ matrix, rowFirst }) },
};

function enteredFrom(calibration: Calibration | undefined): Entered {
  if (!calibration) return { method: 'points', marks: [] };
  if ('points' in calibration)
    return { ...calibration, marks: calibration.points.map(({ pixel, ground }) => ({ pixel, ...ground })) };
  const pixels =
    'corners' in calibration ? calibration.corners : 'from' in calibration ? [calibration.from, calibration.to] : [];
  return { ...calibration, marks: pixels.map((pixel) => ({ pixel })) };
}

/** Holds what is too incomplete to be saved, and saves it as soon as it is a calibration. */
export class CalibrationDraft {
  readonly #video: VideoDocument;
  /** It counts only for as long as the saved calibration is still `base`, so undo takes it away. */
  #pending = $state.raw<{ entered: Entered; base?: Calibration; isSaved: boolean }>();

  constructor(video: VideoDocument) {
    this.#video = video;
  }

  readonly #current = $derived.by(() => (this.#pending?.base === this.#video.calibration ? this.#pending : undefined));
  readonly entered: Entered = $derived.by(() => this.#current?.entered ?? enteredFrom(this.#video.calibration));
  /** Whether the video's calibration is the one being entered. */
  readonly isSaved = $derived(this.#current?.isSaved ?? true);

  /** Shows a change without saving it, as in the middle of a drag. */
  preview(change: Partial<Entered>): void {
    this.#pending = { entered: { ...this.entered, ...change }, base: this.#video.calibration, isSaved: this.isSaved };
  }

  change(change: Partial<Entered>): void {
    const video = this.#video;
    const entered = { ...this.entered, ...change };
    const { method, lens, head } = entered;
    const { data: calibration } = calibrationSchema.safeParse({
      method,
      lens,
      head,
      ...METHOD_FORMS[method].given(entered),
    });
    const isEmpty =
      calibration &&
      'points' in calibration &&
      calibration.points.length === 0 &&
      video.calibration?.method !== 'points';
    const isSaved = calibration !== undefined && !isEmpty;
    if (isSaved && JSON.stringify(calibration) !== JSON.stringify(video.calibration)) {
      const marking = markingOf(calibration);
      video.commit('calibrate', {
        calibration,
        people: marking === video.marking ? [] : video.people.map((person) => remark(person, marking)),
      });
    }
    this.#pending = { entered, base: video.calibration, isSaved };
  }

  /** The saved calibration stays until the new one is complete. */
  switchTo(method: MethodName): void {
    const { calibration } = this.#video;
    const { lens, head } = this.entered;
    const entered = { method, marks: [], lens: lens === 'fit' ? undefined : lens, head };
    this.#pending = method === calibration?.method ? undefined : { entered, base: calibration, isSaved: false };
  }
}
