import { Matrix, solve } from 'ml-matrix';

/** Levenberg-Marquardt, for a few parameters of about unit size. A step that gives a NaN residual is not taken. */
export function minimiseSquares(residualsOf: (parameters: number[]) => number[], start: number[]): number[] {
  const NUDGE = 1e-7;
  const costOf = (residuals: number[]): number => residuals.reduce((sum, value) => sum + value * value, 0);
  let best = start;
  let residuals = residualsOf(best);
  for (let damping = 1e-3, round = 0; round < 100 && damping < 1e8; round++) {
    const slopes = new Matrix(
      best.map((value, index) =>
        residualsOf(best.with(index, value + NUDGE)).map((nudged, row) => (nudged - residuals[row]) / NUDGE || 0),
      ),
    );
    const curvature = slopes.mmul(slopes.transpose());
    for (let i = 0; i < best.length; i++) curvature.set(i, i, curvature.get(i, i) * (1 + damping) + 1e-9);
    const step = solve(curvature, slopes.mmul(Matrix.columnVector(residuals))).to1DArray();
    const trial = best.map((value, index) => value - step[index]);
    const trialResiduals = residualsOf(trial);
    const gain = costOf(residuals) - costOf(trialResiduals);
    if (gain > 0) [best, residuals] = [trial, trialResiduals];
    if (Math.abs(gain) < 1e-12) break;
    damping *= gain > 0 ? 0.1 : 10;
  }
  return best;
}
