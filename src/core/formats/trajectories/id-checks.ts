import { faultAt, parseNumber, quoted } from '../lines.ts';

/** What programs write where they have no value. */
export const NO_VALUE = /^(#?N\/A|n\/a|NA|NaN|nan|NULL|null|None|-?[Ii]nf|#[A-Z/0]+[!?]|[-–—?])$/;

/** macOS keeps an accent apart from its letter, and pandas writes 7 as 7.0. */
export function usualSpelling(id: string): string {
  return id.normalize('NFC').replace(/^(\d+)[.,]0+$/, '$1');
}

export function refuseSummaryRow(id: string, rows: number, line: number): void {
  if (rows === 1 && /^((grand |sub)?totals?|sum|average|mean):?$/i.test(id))
    throw faultAt(line, `the row ${quoted(id)} is a spreadsheet's summary and not a person; remove it.`);
}

/** Ids are taken as they are written, so a slip in one would make two people of one. */
export function idWarnings(ids: string[]): string[] {
  const warnings: string[] = [];
  const blank = ids.find((id) => NO_VALUE.test(id));
  if (blank) warnings.push(`${quoted(blank)} was read as one person's id; if it marks a missing id, fill those in.`);
  const words = ids.filter((id) => Number.isNaN(parseNumber(id)));
  if (!blank && words.length === 1 && ids.length > 10)
    warnings.push(`${quoted(words[0])} is the only id that is no number; if it is a slip, correct it.`);
  const spellings = new Map<string | number, string>();
  for (const id of ids) {
    const value = id.length < 16 ? parseNumber(id) : NaN;
    const key = Number.isInteger(value)
      ? value
      : id
          .normalize('NFKC')
          .toLowerCase()
          .replace(/[\s\p{Cf}]|\.$/gu, '');
    const other = spellings.get(key);
    if (other)
      return [
        ...warnings,
        `${quoted(other)} and ${quoted(id)} were read as two people; if they are one, spell them alike.`,
      ];
    spellings.set(key, id);
  }
  return warnings;
}
