import { distance } from '../../../../core/geometry/point.ts';
import { scaledBackdrop } from '../../../../core/scenario/editing/backdrop.ts';
import type { Change } from '../../../../core/scenario/editing/elements.ts';
import { pencils } from '../../../../core/scenario/editing/pencils.ts';
import { movedPoint, type Shape } from '../../../../core/scenario/editing/shapes.ts';
import type { Backdrop } from '../../../../core/scenario/format.ts';
import { tidy } from '../../../../core/scenario/presets/preset.ts';
import { dialogs } from '../../../state/dialogs.svelte.ts';
import DistanceDialog from '../dialogs/DistanceDialog.svelte';
import type { Editor } from '../editor/editor.svelte.ts';
import type { EditorTool } from './editor-tool.ts';
import { SketchTool } from './sketching.svelte.ts';

function ofBackdrop(change: (backdrop: Backdrop) => Backdrop): Change {
  return (scenario) => ({ ...scenario, backdrop: scenario.backdrop && change(scenario.backdrop) });
}

export function moveBackdropTool(editor: Editor): EditorTool {
  return {
    hint: 'Drag the backdrop into place. Esc when done.',
    cursor: 'move',
    drag: (start) =>
      editor.drag('move the backdrop', ({ x, y }) =>
        ofBackdrop((backdrop) => ({
          ...backdrop,
          origin: movedPoint(backdrop.origin, { shift: { x: x - start.x, y: y - start.y } }),
        })),
      ),
  };
}

export function scaleBackdropTool(editor: Editor): EditorTool {
  const hints: [string, string] = ['Click one end of a distance on the picture that you know.', 'Click its other end.'];

  async function ask(line: Shape): Promise<void> {
    if (line.shape !== 'wall') return;
    const [from, to] = line.points;
    const drawn = distance(from, to);
    const real = drawn > 0 ? await dialogs.open(DistanceDialog, { drawn }) : undefined;
    if (real === undefined) return;
    editor.change(
      'scale the backdrop',
      ofBackdrop((backdrop) => scaledBackdrop(backdrop, from, real / drawn)),
    );
    editor.tool = 'select';
    editor.fit();
  }

  // The grid means nothing to a picture that is not yet to scale.
  const unsnapped = { snap: ({ x, y }: { x: number; y: number }) => tidy(x, y) };
  return new SketchTool(unsnapped, { ...pencils.line, hints, most: 2 }, (line) => void ask(line));
}
