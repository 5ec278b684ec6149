import { faultAt, linesOf, quoted } from './lines.ts';
import { usualSpelling } from './trajectories/id-checks.ts';

/** An id that holds a separator stands in quotes. */
function idsIn(line: string): string[] {
  return [...line.matchAll(/"((?:[^"]|"")+)"|[^\s,;]+/g)].map(
    ([whole, inner]) => inner?.replaceAll('""', '"') ?? whole,
  );
}

/** One group a line, as ids separated by spaces or commas. */
export function readGroups(text: string, knownIds: ReadonlySet<string>): { groups: string[][]; notes: string[] } {
  const lines = [...linesOf(text)].filter((line) => !line.text.startsWith('#'));
  const listed = lines.map((line) => [
    ...new Set(idsIn(line.text).map((id) => (knownIds.has(id) ? id : usualSpelling(id)))),
  ]);
  const unknown = listed.flat().filter((id) => !knownIds.has(id));
  if (unknown.length === listed.flat().length) {
    throw faultAt(lines[0]?.number ?? 1, "no id in this file is one of the recording's; list one group a line, by id.");
  }
  const groups = listed.map((ids) => ids.filter((id) => knownIds.has(id))).filter((ids) => ids.length > 1);
  const examples = unknown.slice(0, 5).map(quoted).join(', ');
  return {
    groups,
    notes: unknown.length
      ? [`${unknown.length} ids in the groups are not in the recording and were left out: ${examples}.`]
      : [],
  };
}

export function groupsText(groups: readonly string[][]): string {
  const field = (id: string): string => (/^#|[\s,;"]/.test(id) ? `"${id.replaceAll('"', '""')}"` : id);
  return groups.map((group) => `${group.map(field).join(' ')}\n`).join('');
}
