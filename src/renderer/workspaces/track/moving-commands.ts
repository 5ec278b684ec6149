import type { Point } from '../../../core/geometry/point.ts';
import { clamp } from '../../../core/statistics.ts';
import { keyIndexUpTo, spanOf } from '../../../core/tracking/person.ts';
import { clock } from '../../state/clock.svelte.ts';
import type { Command } from '../../state/commands.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import type { TrackTool } from './tools/track-tool.ts';
import { habits, type Tracking } from './tracking.svelte.ts';

/** Going from person to person and from keyframe to keyframe. */
export function movingCommands(tracking: Tracking): Command[] {
  const { video } = tracking;

  function stepPerson(step: 1 | -1): void {
    const index = video.people.findIndex(({ id }) => id === selection.person);
    const person = video.people.at(index < 0 ? Math.min(step, 0) : (index + step) % video.people.length);
    if (!person) return;
    const { first, last } = spanOf(person);
    tracking.goTo(clamp(clock.frame, first, last), person.id);
  }

  /** The user's keyframes, and where the person appears and vanishes. */
  function stepKeyframe(step: 1 | -1): void {
    const keys = tracking.person?.keys ?? [];
    const isStop = (index: number): boolean =>
      keys[index].by === 'user' ||
      Boolean(keys[index].hiddenAfter || keys[index - 1]?.hiddenAfter) ||
      index === 0 ||
      index === keys.length - 1;
    let index = step > 0 ? keyIndexUpTo(keys, clock.frame) + 1 : keyIndexUpTo(keys, clock.frame - 1);
    while (keys[index] && !isStop(index)) index += step;
    if (keys[index]) tracking.goTo(keys[index].frame);
  }

  const group = 'Moving';
  const hasPerson = (): boolean => tracking.person !== undefined;
  return [
    { group, title: 'Next person', keys: ['ArrowDown'], run: () => stepPerson(1) },
    { group, title: 'Previous person', keys: ['ArrowUp'], run: () => stepPerson(-1) },
    { group, title: 'Next keyframe', keys: ['.'], enabled: hasPerson, run: () => stepKeyframe(1) },
    { group, title: 'Previous keyframe', keys: [','], enabled: hasPerson, run: () => stepKeyframe(-1) },
    { group, title: 'Forward by the auto-advance', keys: ['PageDown'], run: () => clock.step(habits.advance || 10) },
    { group, title: 'Back by the auto-advance', keys: ['PageUp'], run: () => clock.step(-(habits.advance || 10)) },
  ];
}

const AIMS = { I: ['up', 0, -1], J: ['left', -1, 0], K: ['down', 0, 1], L: ['right', 1, 0] } as const;
/** Screen pixels in one move of the crosshair, and in one with Shift. */
const [FINE, COARSE] = [2, 20];

/** A crosshair that does from the keyboard whatever a click does. `pixel` is one screen pixel. */
export function crosshairCommands(tracking: Tracking, tool: () => TrackTool, pixel: () => number): Command[] {
  const { width, height } = tracking.video.size;
  const origin = (): Point => tracking.cursor ?? tracking.placeOf(tracking.person) ?? { x: width / 2, y: height / 2 };

  function aim(dx: number, dy: number): void {
    const { x, y } = origin();
    tracking.cursor = { x: clamp(x + dx * pixel(), 0, width), y: clamp(y + dy * pixel(), 0, height), byKeyboard: true };
  }

  function click({ shift = false, alt = false }): void {
    aim(0, 0);
    const { x, y } = origin();
    tool().click?.({ x, y, pixel: pixel(), shift, alt });
  }

  const group = 'Crosshair';
  // A key pressed before the picture has arrived would mark the frame before.
  const isReady = (): boolean => tracking.frames.shown?.frame === clock.frame;
  return [
    ...Object.entries(AIMS).flatMap(([key, [way, dx, dy]]): Command[] => [
      { group, title: `Aim ${way}`, keys: [key], run: () => aim(dx * FINE, dy * FINE) },
      { group, title: `Aim far ${way}`, keys: [`Shift+${key}`], run: () => aim(dx * COARSE, dy * COARSE) },
    ]),
    { group, title: 'Click at the crosshair', keys: ['Enter'], enabled: isReady, run: () => click({}) },
    {
      group,
      title: 'Shift-click at the crosshair',
      keys: ['Shift+Enter'],
      enabled: isReady,
      run: () => click({ shift: true }),
    },
    {
      group,
      title: 'Start a box at the crosshair',
      keys: ['Alt+Enter'],
      enabled: isReady,
      run: () => click({ alt: true }),
    },
  ];
}
