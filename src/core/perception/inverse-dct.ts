/** The signal of `samples` values whose orthonormal DCT-II begins with `coefficients` and is zero after them. */
export function inverseDct(coefficients: ArrayLike<number>, samples: number): Float64Array {
  return Float64Array.from({ length: samples }, (_, i) => {
    let sum = 0;
    for (let k = 0; k < coefficients.length; k++) sum += coefficients[k] * basis(i, k, samples);
    return sum;
  });
}

/** What is left of a signal when only its lowest `kept` coefficients are stored. */
export function smoothedByDct(signal: Float64Array, kept: number): Float64Array {
  const coefficients = Array.from({ length: Math.min(kept, signal.length) }, (_, k) =>
    signal.reduce((sum, value, i) => sum + value * basis(i, k, signal.length), 0),
  );
  return inverseDct(coefficients, signal.length);
}

function basis(i: number, k: number, samples: number): number {
  return Math.sqrt((k === 0 ? 1 : 2) / samples) * Math.cos((Math.PI / samples) * (i + 0.5) * k);
}
