import type { Look } from '../../../../core/analysis/compare/plots/svg.ts';
import { theme } from '../../../state/theme.svelte.ts';

export function pageLook(): Look {
  const { stage, text, border } = theme.colours;
  return { background: stage, text, grid: border };
}
