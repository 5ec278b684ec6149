import { distance } from '../../../../core/geometry/point.ts';
import { withCut } from '../../../../core/scenario/editing/cutting.ts';
import { withElement, withFields, wordFor, type Written } from '../../../../core/scenario/editing/elements.ts';
import { isArea, linesOf, ringsOf, type Shape, sizeOf } from '../../../../core/scenario/editing/shapes.ts';
import type { ElementList } from '../../../../core/scenario/format.ts';
import { tidy } from '../../../../core/scenario/presets/preset.ts';
import { clamp } from '../../../../core/statistics.ts';
import { CLICK_REACH } from '../../../stage/pick-person.ts';
import type { Pointer } from '../../../stage/tool.ts';
import { drawing } from '../editor/drawing-options.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';

/** What becomes of a shape once it is drawn. */
export type Placer = (editor: Editor, shape: Shape) => void;

/** A crowd that is drawn far too large should not stall the preview. Its count can be raised afterwards. */
const MOST_AT_FIRST = 1000;

function add<List extends ElementList>(editor: Editor, list: List, written: Written<List>): void {
  editor.add(`add ${wordFor({ list, element: written })}`, (scenario) => withElement(scenario, list, written));
}

function chosenPopulation({ scenario }: Editor): string | undefined {
  return scenario.populations.find(({ id }) => id === drawing.population)?.id;
}

export const placers = {
  floor: (editor, shape) => add(editor, 'floor', { points: ringsOf(shape)[0] }),
  wall: (editor, shape) =>
    add(editor, 'obstacles', { shape: 'wall', points: linesOf(shape)[0].map(({ x, y }) => tidy(x, y)) }),
  obstacle: (editor, shape) => isArea(shape) && shape.shape !== 'stroke' && add(editor, 'obstacles', shape),
  cut(editor, shape) {
    const { selected } = editor;
    editor.change('cut', (scenario) => withCut(scenario, ringsOf(shape)[0], selected));
  },
  fill(editor, area) {
    if (!isArea(area)) return;
    const count = clamp(Math.round(sizeOf(area) * drawing.density), 1, MOST_AT_FIRST);
    add(editor, 'fills', { area, count, population: chosenPopulation(editor) });
  },
  source: (editor, area) => isArea(area) && add(editor, 'sources', { area, population: chosenPopulation(editor) }),
  exit: (editor, area) => isArea(area) && add(editor, 'exits', { area }),
  waypoint: (editor, area) => isArea(area) && add(editor, 'waypoints', { area }),
  waiting: (editor, area) => isArea(area) && add(editor, 'waitingAreas', { area }),
  path: (editor, shape) =>
    'points' in shape && add(editor, 'paths', { points: shape.points, loop: shape.shape === 'loop' }),
} satisfies Record<string, Placer>;

export function agentTool(editor: Editor): EditorTool {
  const population = (): string | undefined => chosenPopulation(editor);
  return {
    hint: 'Click to place a person, or drag from where they start to their goal. Esc leaves the tool.',
    cursor: 'crosshair',
    hover: (pointer) => pointer && editor.snap(pointer),
    click: (pointer) => add(editor, 'agents', { position: editor.snap(pointer), population: population() }),
    drag(start) {
      const position = editor.snap(start);
      const agentAt = (pointer: Pointer): Written<'agents'> => ({
        position,
        goal: editor.snap(pointer, { last: position }),
        population: population(),
      });
      const showing = editor.drag('add agent', (pointer) => {
        const agent = agentAt(pointer);
        return (scenario) => withElement(scenario, 'agents', agent);
      });
      return {
        ...showing,
        end(pointer) {
          showing.cancel();
          add(editor, 'agents', agentAt(pointer));
        },
      };
    },
  };
}

/** Metres. The format's default. */
const SPOT_SPREAD = 0.2;

/** Edits the points of the selected region's density. */
export function spotsTool(editor: Editor): EditorTool {
  return {
    hint: 'Click in the selected area where people should gather; click a spot to remove it. Esc when done.',
    cursor: 'crosshair',
    click(pointer) {
      const region = editor.selection[0]?.element;
      if (!region || !('area' in region)) return;
      const { points = [], spread = SPOT_SPREAD } = region.density ?? {};
      const others = points.filter((point) => distance(point, pointer) > CLICK_REACH * pointer.pixel);
      const spots = others.length < points.length ? others : [...points, tidy(pointer.x, pointer.y)];
      const density = spots.length ? { points: spots, spread } : undefined;
      editor.change(`edit the spots of "${region.name}"`, (scenario) =>
        withFields(scenario, new Set([region.id]), { density }),
      );
    },
  };
}
