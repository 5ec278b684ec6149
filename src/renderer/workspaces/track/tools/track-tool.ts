import type { Handle, Painter, Tool } from '../../../stage/tool.ts';

/** A tool of the Track workspace: what a click does, what can be grabbed, and what it draws on top. */
export interface TrackTool extends Omit<Tool, 'hover'> {
  readonly handles: Handle[];
  paint?: Painter;
}
