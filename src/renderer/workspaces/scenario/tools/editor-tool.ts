import type { View } from '../../../../core/drawing/pen.ts';
import type { Handle, Painter, Tool } from '../../../stage/tool.ts';

export interface EditorTool extends Tool {
  /** What it has under way. */
  paint?: Painter;
  handles?(view: View): Handle[];
  /** Sees each key before the commands do. True if it took it. */
  key?(event: KeyboardEvent): boolean;
}
