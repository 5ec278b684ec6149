// A filter expression can print a number to the log. That is the one cheap way, in every version of ffmpeg, to learn
// which frames pass through it.

/** Printed in place of a number that is not known, as C libraries differ in how they spell NaN. */
export const UNKNOWN = -(2 ** 52);

/** An expression that logs the whole number `value`, at a level that is always shown. */
export function print(value: string): string {
  return `print(if(isnan(${value}),${UNKNOWN},${value}),8)`;
}

export function printedNumber(logLine: string): number | undefined {
  const match = /^(?:\[Eval[^\]]*\] )?(-?\d+)\.000000$/.exec(logLine);
  return match ? Number(match[1]) : undefined;
}
