import { behaviourNamed, checkedLabel, newBehaviour } from '../behaviour/behaviours.ts';
import { lifeOf, type Presence } from '../behaviour/presence.ts';
import { withinTrack } from '../behaviour/tag-edits.ts';
import type { Behaviour, Suggestion, Tag } from '../behaviour/tag.ts';
import { counted } from '../facts.ts';
import { messageOf } from '../input-error.ts';
import { decimal, faultAt, firstLines, numberAt, parseNumber, quoted } from './lines.ts';
import { cellText, csvCell, csvLines } from './spreadsheet.ts';
import { type Column, eachRowOfCells, findNamedColumns } from './tables/named-cells.ts';
import { usualSpelling } from './trajectories/id-checks.ts';
import { SECONDS_PER_UNIT, timeUnitNamed } from './units.ts';

const NAMES = {
  id: /^(id|(person|ped|pedestrian|agent|track|subject) ?(id)?)$/,
  start: /^(start( ?time)?|from|begin)$/,
  end: /^((end|stop)( ?time)?|to|until)$/,
  behaviour: /^(behaviou?r|label|tag)$/,
};
/** Seconds. A cut shorter than this is rounding, and not worth a word. */
const ROUNDING = 0.002;
/** More new names than this mean that the column holds something else. */
const MOST_NEW_BEHAVIOURS = 100;

/** With `confidence`, that column follows. */
export function tagsCsv(tags: readonly (Tag | Suggestion)[], { confidence = false } = {}): string {
  const lines = tags.map((tag) => {
    const cells = [csvCell(tag.person), decimal(tag.start, 6), decimal(tag.end, 6), csvCell(tag.behaviour)];
    return [...cells, ...(confidence ? ['confidence' in tag ? decimal(tag.confidence, 3) : ''] : [])];
  });
  return csvLines([['id', 'start', 'end', 'behaviour', ...(confidence ? ['confidence'] : [])], ...lines]);
}

export interface TagsRead {
  tags: Tag[];
  /** Those that were given, and then any that only the file has. */
  behaviours: Behaviour[];
  notes: string[];
}

export function readTagsCsv(text: string, known: readonly Behaviour[], presence: Presence): TagsRead {
  const head = firstLines(text, 30);
  const header = findNamedColumns(
    head.filter((line) => !line.text.startsWith('#')),
    NAMES,
  );
  if (!header)
    throw faultAt(head[0]?.number ?? 1, 'no header names the columns; begin the file with "id,start,end,behaviour".');
  if (header.repeated) throw faultAt(header.line, `two columns stand for ${header.repeated}; rename one.`);
  const { id, start, end, behaviour } = header.columns;
  if (!id || !start || !end || !behaviour) {
    const missing = Object.keys(NAMES).filter((name) => !(name in header.columns));
    throw faultAt(
      header.line,
      `the header has no column ${missing.join(' or ')}; it needs id, start, end and behaviour.`,
    );
  }
  const behaviours = [...known];
  const tags: Tag[] = [];
  const cutLines: number[] = [];

  function behaviourAt(line: number, name: string): string {
    if (!name) throw faultAt(line, 'the behaviour is missing; fill it in or remove the row.');
    const found = behaviourNamed(behaviours, name);
    if (found) return found.name;
    if (behaviours.length - known.length === MOST_NEW_BEHAVIOURS)
      throw faultAt(
        line,
        `the file has over ${MOST_NEW_BEHAVIOURS} new behaviours; check that the column holds names.`,
      );
    try {
      behaviours.push(newBehaviour(behaviours, checkedLabel(name)));
    } catch (error) {
      throw faultAt(line, `${quoted(name)} cannot be a behaviour. ${messageOf(error)}`);
    }
    return behaviours[behaviours.length - 1].name;
  }

  eachRowOfCells(text, header, (line, cells) => {
    const cell = ({ index }: Column): string => cellText(cells[index].trim());
    const person = personAt(line, cell(id), presence);
    const life = lifeOf(presence, person);
    if (!life)
      throw faultAt(line, `nobody in the recording has the id ${quoted(person)}; correct it or remove the row.`);
    const span =
      cell(start) || cell(end)
        ? { start: secondsAt(line, 'start', cell(start), start), end: secondsAt(line, 'end', cell(end), end) }
        : life;
    if (span.end <= span.start) throw faultAt(line, 'the tag does not end after it starts; correct its times.');
    const tag = withinTrack({ person, ...span, behaviour: behaviourAt(line, cell(behaviour)) }, presence);
    if (!tag) {
      const seen = `person ${quoted(person)} is seen only from ${decimal(life.start, 3)} to ${decimal(life.end, 3)} s`;
      throw faultAt(line, `${seen}; give times in seconds within that, or remove the row.`);
    }
    if (tag.start - span.start > ROUNDING || span.end - tag.end > ROUNDING) cutLines.push(line);
    tags.push(tag);
  });

  const added = behaviours.slice(known.length).map(({ name }) => quoted(name));
  const notes = [
    added.length > 0 && `Added to the list of behaviours: ${added.join(', ')}.`,
    cutLines.length > 0 &&
      `${counted(cutLines.length, 'tag')} ran beyond the person's track and had to be cut to it, first on line ${cutLines[0]}.`,
  ];
  return { tags, behaviours, notes: notes.filter((note) => note !== false) };
}

function personAt(line: number, id: string, presence: Presence): string {
  if (!id) throw faultAt(line, 'the id is missing; fill it in or remove the row.');
  return presence.has(id) ? id : usualSpelling(id);
}

/** A number in the column's unit, or a clock's [h:]mm:ss.s. */
function secondsAt(line: number, name: string, text: string, { unit = 's' }: Column): number {
  if (/^\d+(:[0-5]\d){1,2}([.,]\d+)?$/.test(text))
    return text.split(':').reduce((seconds, part) => 60 * seconds + parseNumber(part), 0);
  const known = timeUnitNamed(unit);
  if (!known) throw faultAt(line, `${name} is in ${quoted(unit)}; give it in s, ms or min.`);
  return numberAt(line, name, text) * SECONDS_PER_UNIT[known];
}
