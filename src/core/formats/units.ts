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
