import { counted } from '../../../../core/facts.ts';
import type { Point } from '../../../../core/geometry/point.ts';
import { copied, partyNamer, withPasted } from '../../../../core/scenario/editing/clipboard.ts';
import {
  directoryOf,
  type Listed,
  withElement,
  withoutElements,
  withPopulation,
} from '../../../../core/scenario/editing/elements.ts';
import {
  boundsOfElements,
  middleOf,
  shapeOf,
  withMoved,
  withShape,
} from '../../../../core/scenario/editing/figures.ts';
import { type Grip, gripsOf } from '../../../../core/scenario/editing/grips.ts';
import type { Motion } from '../../../../core/scenario/editing/shapes.ts';
import { onGrid } from '../../../../core/scenario/editing/snapping.ts';
import type { Command } from '../../../state/commands.svelte.ts';
import { notices } from '../../../state/notices.svelte.ts';
import { drawing } from './drawing-options.svelte.ts';
import type { Editor } from './editor.svelte.ts';

/** It outlives an editor, so that one can paste into another scenario. */
let clipboard = $state.raw<Listed[]>([]);

/** Metres by which a copy stands apart from its original. */
const BESIDE = { x: 1, y: -1 };
/** Metres for an arrow key. With Shift it is ten times that. */
const NUDGE = 0.1;
const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, 1], Down: [0, -1] };

export function selectedCorner({ selection, corner }: Editor): Grip | undefined {
  const shape = corner !== undefined && selection.length === 1 && shapeOf(selection[0]);
  return shape ? gripsOf(shape, 0).find(({ id }) => id === corner) : undefined;
}

/** About the middle of the selection, unless the motion has a pivot. */
export function moveSelection(editor: Editor, verb: string, motion: Motion): void {
  const { selected } = editor;
  const pivot = middleOf(boundsOfElements(editor.selection));
  editor.change(`${verb} ${editor.subject}`, (scenario) => withMoved(scenario, selected, { pivot, ...motion }));
}

function remove(editor: Editor): void {
  const { selected, selection } = editor;
  const without = selectedCorner(editor)?.removed?.();
  if (without) {
    editor.corner = undefined;
    editor.change(`delete a corner of ${editor.subject}`, (scenario) =>
      withShape(scenario, selection[0].element.id, without),
    );
  } else if (
    selection.length === 1 &&
    selection[0].list === 'populations' &&
    editor.scenario.populations.length === 1
  ) {
    notices.show('A scenario needs one population; add another before deleting this one.');
  } else editor.change(`delete ${editor.subject}`, (scenario) => withoutElements(scenario, selected));
}

function paste(editor: Editor, clip: Listed[], shift: Point): void {
  editor.add(`paste ${counted(clip.length, 'element')}`, (scenario) => withPasted(scenario, clip, shift));
  editor.tool = 'select';
}

/** By whole steps of the grid, so that what was on the grid stays on it. */
function shiftToPointer({ pointer }: Editor): Point {
  const middle = middleOf(boundsOfElements(clipboard));
  if (!pointer || Number.isNaN(middle.x)) return BESIDE;
  return onGrid({ x: pointer.x - middle.x, y: pointer.y - middle.y }, pointer.pixel);
}

type Name = 'remove' | 'duplicate' | 'turn' | 'companions' | 'snap' | 'addPopulation' | 'addEvent';

export function editCommands(editor: Editor): Record<Name, Command> & Record<string, Command> {
  const group = 'Scenario editing';
  const enabled = (): boolean => editor.selected.size > 0;
  const hasShapes = (): boolean => editor.selection.some((listed) => shapeOf(listed));
  const copy = (): void => void (clipboard = copied(editor.scenario, editor.selected));
  const nudges = Object.entries(DIRECTIONS).flatMap(([side, [x, y]]) =>
    [NUDGE, 10 * NUDGE].map((step): [string, Command] => [
      `${side} ${step}`,
      {
        group,
        title: `Nudge ${side.toLowerCase()} by ${step} m`,
        keys: [`${step > NUDGE ? 'Shift+' : ''}Arrow${side}`],
        enabled: () => editor.tool === 'select' && hasShapes(),
        run: () => moveSelection(editor, 'move', { shift: { x: x * step, y: y * step } }),
      },
    ]),
  );
  return {
    leave: {
      group,
      title: 'Leave the tool, or select nothing',
      keys: ['Escape'],
      enabled: () => editor.tool !== 'select' || enabled(),
      run: () => (editor.tool === 'select' ? editor.select([]) : (editor.tool = 'select')),
    },
    selectAll: {
      group,
      title: 'Select all',
      keys: ['$mod+a'],
      run() {
        editor.tool = 'select';
        editor.select([...directoryOf(editor.scenario)].flatMap(([id, listed]) => (shapeOf(listed) ? [id] : [])));
      },
    },
    remove: { group, title: 'Delete the selection', keys: ['Delete', 'Backspace'], enabled, run: () => remove(editor) },
    copy: { group, title: 'Copy', keys: ['$mod+c'], enabled, run: copy },
    cut: {
      group,
      title: 'Cut out to paste',
      keys: ['$mod+x'],
      enabled,
      run() {
        copy();
        editor.corner = undefined;
        remove(editor);
      },
    },
    paste: {
      group,
      title: 'Paste',
      keys: ['$mod+v'],
      enabled: () => clipboard.length > 0,
      run: () => paste(editor, clipboard, shiftToPointer(editor)),
    },
    pasteInPlace: {
      group,
      title: 'Paste in place',
      keys: ['$mod+Shift+v'],
      enabled: () => clipboard.length > 0,
      run: () => paste(editor, clipboard, { x: 0, y: 0 }),
    },
    duplicate: {
      group,
      title: 'Duplicate',
      keys: ['$mod+d'],
      enabled,
      run: () => paste(editor, copied(editor.scenario, editor.selected), BESIDE),
    },
    turn: {
      group,
      title: 'Turn by 90°',
      keys: ['Shift+r'],
      enabled: hasShapes,
      run: () => moveSelection(editor, 'turn', { turn: Math.PI / 2 }),
    },
    companions: {
      group,
      title: 'Make companions',
      keys: ['$mod+g'],
      enabled: () => editor.selection.length > 1 && editor.selection.every(({ list }) => list === 'agents'),
      run: () => editor.set({ party: partyNamer(editor.scenario)() }),
    },
    snap: {
      group,
      title: 'Snap to corners, edges and the grid',
      keys: ['n'],
      run: () => (drawing.snaps = !drawing.snaps),
    },
    addPopulation: { group, title: 'Add a population', run: () => editor.add('add population', withPopulation) },
    addEvent: {
      group,
      title: 'Add an event',
      run: () =>
        editor.add('add event', (scenario) => withElement(scenario, 'events', { times: [{ from: 20, until: 40 }] })),
    },
    ...Object.fromEntries(nudges),
  };
}
