import { withElement } from '../../../../core/scenario/editing/elements.ts';
import { pencils } from '../../../../core/scenario/editing/pencils.ts';
import { withVehiclesForInflows } from '../../../../core/scenario/editing/roadside.ts';
import { linesOf } from '../../../../core/scenario/editing/shapes.ts';
import { ELEMENT_LISTS } from '../../../../core/scenario/format.ts';
import { tidy } from '../../../../core/scenario/presets/preset.ts';
import { roadNetworkOf } from '../../../../core/traffic/road-network.ts';
import { notices } from '../../../state/notices.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';
import { SketchTool } from './sketching.svelte.ts';

/** A new road is like the last, since roads in one place mostly are. */
export function roadTool(editor: Editor): EditorTool {
  return new SketchTool(editor, pencils.line, (shape) =>
    editor.add('add road', (scenario) => {
      const { lanes, lanesBack, laneWidth, keep, speedLimit } = scenario.roads.at(-1) ?? {};
      const points = 'points' in shape ? shape.points : linesOf(shape)[0];
      return withElement(scenario, 'roads', { points, lanes, lanesBack, laneWidth, keep, speedLimit });
    }),
  );
}

/** Puts a crosswalk, a light or an inflow where the user clicks on a road. */
export function roadsideTool(list: 'crosswalks' | 'lights' | 'inflows', hint: string): (editor: Editor) => EditorTool {
  return (editor) => ({
    hint: `${hint} Esc leaves the tool.`,
    cursor: 'crosshair',
    click({ x, y }) {
      const [position, word] = [tidy(x, y), ELEMENT_LISTS[list]];
      if (!roadNetworkOf(editor.scenario).linkAt(position))
        return notices.show(`There is no road here for the ${word}; click on one, or draw one with the Road tool.`);
      editor.add(`add ${word}`, (scenario) => withVehiclesForInflows(withElement(scenario, list, { position })));
      // The first inflow brings a population with it, which is not what is to be edited next.
      editor.select([...editor.selected].filter((id) => editor.scenario[list].some((one) => one.id === id)));
    },
  });
}
