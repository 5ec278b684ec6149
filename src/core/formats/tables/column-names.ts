/** What a column can stand for. */
export const ROLES = ['id', 't', 'frame', 'x', 'y', 'kind', 'facing', 'length', 'width'] as const;
export type Role = (typeof ROLES)[number];

/** For each role the usual names, and then those that count only when none of the first is there. */
const NAMES: Record<Role, RegExp[]> = {
  id: [
    /^(id|(person|ped|pedestrian|agent|track) ?(id)?)$/,
    /^((object|vehicle|trajectory|particle|subject) ?(id)?|name)$/,
  ],
  t: [/^(t|time|seconds|timestamp)$/, /^(time stamp|date ?time|clock)$/],
  frame: [/^frame ?(id|number)?$/, /^(fr|frame ?(no|nr|index))$/],
  x: [/^(pos ?)?x$/, /^(x ?(pos|position|est|center|centre)|(position|center|centre|world) ?x|easting)$/],
  y: [/^(pos ?)?y$/, /^(y ?(pos|position|est|center|centre)|(position|center|centre|world) ?y|northing)$/],
  kind: [/^kind$/, /^((agent |object )?type|class|label|category)$/],
  facing: [/^facing$/, /^(heading|yaw|orientation|psi( est)?)$/],
  length: [/^length$/],
  width: [/^width$/],
};

/** In lower case, with single spaces for all that joins words. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_.\-\p{Cf}]+/gu, ' ')
    .trim();
}

/** Takes apart "x (cm)", "x [cm]", "x/cm" and "x_cm". */
export function nameAndUnit(heading: string): { name: string; unit?: string } {
  const whole = plainName(heading.slice(0, 100));
  const parts = /^(.+?) ?(?:[([/] ?([a-z°]+) ?[)\]]?| (?:in )?(m|cm|mm|ft|px|s|ms|rad|deg))$/.exec(whole);
  return parts ? { name: parts[1], unit: parts[2] ?? parts[3] } : { name: whole };
}

/** For each role that the names suggest, the columns that could have it, counted from 0. */
export function rolesNamed(headings: readonly string[]): Partial<Record<Role, number[]>> {
  const names = headings.map((heading) => (/\p{L}/u.test(heading) ? nameAndUnit(heading).name : ''));
  return Object.fromEntries(
    ROLES.flatMap((role) => {
      const matches = NAMES[role].map((form) => [...names.keys()].filter((column) => form.test(names[column])));
      const columns = matches.find(({ length }) => length > 0);
      return columns ? [[role, columns]] : [];
    }),
  );
}
