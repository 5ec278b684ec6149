import { registered } from '../../input-error.ts';
import { faultAt, firstLines, quoted } from '../lines.ts';
import { csv } from './csv.ts';
import { eth } from './eth.ts';
import type { TrajectoryFormat } from './format.ts';
import { juelich } from './juelich.ts';
import { socialGan } from './social-gan.ts';
import { ucy } from './ucy.ts';

/** The first that recognises a file reads it, so those with a header come before the bare tables. */
export const trajectoryFormats: Record<string, TrajectoryFormat> = { csv, ucy, juelich, eth, 'social-gan': socialGan };

export function formatNamed(name: string): TrajectoryFormat {
  return registered(trajectoryFormats, name, 'format');
}

export function recogniseFormat(text: string): string {
  const head = firstLines(text, 30);
  if (head.length === 0) throw faultAt(1, 'the file is empty; choose one that holds tracks.');
  const name = Object.keys(trajectoryFormats).find((key) => trajectoryFormats[key].recognises(head));
  if (name) return name;
  const known = Object.values(trajectoryFormats).map(({ label }) => label);
  throw faultAt(
    head[0].number,
    `${quoted(head[0].text)} does not begin a file of tracks; use CSV with the header id,t,x,y, or ${known.slice(1).join(', ')}.`,
  );
}
