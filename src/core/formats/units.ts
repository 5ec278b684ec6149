export const METRES_PER_UNIT = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048 } as const;
export type Unit = keyof typeof METRES_PER_UNIT;
export const UNITS = Object.keys(METRES_PER_UNIT) as Unit[];

const SPELLINGS: [RegExp, Unit][] = [
  [/^(m|met(er|re)s?)$/i, 'm'],
  [/^(cm|centimet(er|re)s?)$/i, 'cm'],
  [/^(mm|millimet(er|re)s?)$/i, 'mm'],
  [/^(ft|feet|foot)$/i, 'ft'],
];

export function unitNamed(word: string): Unit | undefined {
  return SPELLINGS.find(([spelling]) => spelling.test(word))?.[1];
}

export const SECONDS_PER_UNIT = { s: 1, ms: 0.001, min: 60, day: 86_400 } as const;
export type TimeUnit = keyof typeof SECONDS_PER_UNIT;
export const TIME_UNITS = Object.keys(SECONDS_PER_UNIT) as TimeUnit[];

export const RADIANS_PER_UNIT = { deg: Math.PI / 180, rad: 1 } as const;
export type AngleUnit = keyof typeof RADIANS_PER_UNIT;
export const ANGLE_UNITS = Object.keys(RADIANS_PER_UNIT) as AngleUnit[];

export function timeUnitNamed(word: string): TimeUnit | undefined {
  const spellings: Record<TimeUnit, RegExp> = {
    s: /^s(ec(ond)?s?)?$/,
    ms: /^m(s|sec|illiseconds)$/,
    min: /^min(utes)?$/,
    day: /^d(ays?)?$/,
  };
  return TIME_UNITS.find((unit) => spellings[unit].test(word));
}

export function angleUnitNamed(word: string): AngleUnit | undefined {
  return ANGLE_UNITS.find((unit) => word.replace('°', 'deg').startsWith(unit));
}
