import { parseFlowLine } from '../../core/analysis/compare/flow.ts';

export const LINE_OPTION = [
  '--line <x1,y1,x2,y2>',
  'measure the flow through this line, in metres (default: the line drawn on the reference in the app)',
  parseFlowLine,
] as const;
