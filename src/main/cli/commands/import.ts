import { type Command, InvalidArgumentError, Option } from 'commander';
import { type Role, ROLES } from '../../../core/formats/tables/column-names.ts';
import type { ColumnChoices } from '../../../core/formats/tables/mapping.ts';
import { DECIMAL_MARKS } from '../../../core/formats/tables/numerals.ts';
import { importFormats } from '../../../core/formats/trajectories/formats.ts';
import { ANGLE_UNITS, TIME_UNITS, UNITS } from '../../../core/formats/units.ts';
import { importRecording } from '../../actions/recordings.ts';
import type { TracksFile } from '../../files/read-tracks.ts';
import type { LayoutChoices } from '../../files/remembered-layouts.ts';
import { addingCommand, type NamingOptions, positiveNumber } from '../arguments.ts';
import { printItem, tell, warn } from '../output.ts';
import { withLazyProject } from '../with-project.ts';

interface Options extends NamingOptions, LayoutChoices, Pick<TracksFile, 'format' | 'encoding'> {
  with?: string;
  homography?: string;
  groups?: string;
  walls?: string | false;
  destinations?: string | false;
}

function addColumns(text: string, earlier: ColumnChoices = {}): ColumnChoices {
  // A comma parts two choices only before a role, so that a column's name may hold one.
  const choices = text.split(/,(?=\s*\w+=)/).map((choice) => {
    const [, role = '', column] = /^\s*(\w+)=(.*)$/.exec(choice) ?? [];
    if (ROLES.includes(role.toLowerCase() as Role)) return [role.toLowerCase(), column.trim()];
    throw new InvalidArgumentError(`Write it as id=Person,t=2,x=3,y=4, with roles from ${ROLES.join(', ')}.`);
  });
  return { ...earlier, ...Object.fromEntries(choices) };
}

export function importCommand(program: Command): void {
  addingCommand(program, 'import', 'add a file of tracks as a recording, creating the project if needed')
    .argument('<file>', 'the tracks')
    .option('--format <format>', `${Object.keys(importFormats).join(', ')} (default: recognised from the content)`)
    .option('--fps <n>', 'frames a second, for a file that counts frames', positiveNumber)
    .addOption(new Option('--unit <unit>', 'the unit of the positions').choices(UNITS))
    .option('--scale <metres-per-pixel>', 'for positions in pixels', positiveNumber)
    .option('--homography <file>', "a 3×3 matrix from the file's (x, y, 1) to metres")
    .option('--flip-y', 'turn y round, for a file in which it points down')
    .option(
      '--columns <role=column,...>',
      `for any table: ${ROLES.join(', ')}, each by name or by number from 1`,
      addColumns,
    )
    .addOption(new Option('--time-unit <unit>', "the unit of a table's times").choices(TIME_UNITS))
    .addOption(new Option('--angle-unit <unit>', "the unit of a table's headings").choices(ANGLE_UNITS))
    .addOption(
      new Option('--decimal <mark>', 'settles whether 1,234 is a decimal or a thousand').choices(DECIMAL_MARKS),
    )
    .option('--encoding <name>', 'for a file that is not Unicode, such as windows-1251, shift_jis or gbk')
    .option('--with <file>', "more tracks of the same scene, such as DUT's vehicles")
    .option('--groups <file>', 'ids of people who walk together, one group a line')
    .option('--walls <file>', "WKT or ETH's map.xml, in metres (default: the one beside an ETH file)")
    .option('--no-walls', 'leave out the walls beside an ETH file')
    .option('--destinations <file>', 'one x y a line, in metres (default: those beside an ETH file)')
    .option('--no-destinations', 'leave out the destinations beside an ETH file')
    .action(async (path: string, file: string, options: Options) => {
      const { as: name, with: morePath, homography, groups, walls, destinations, ...facts } = options;
      const request = {
        ...facts,
        name,
        path: file,
        morePath,
        homographyPath: homography,
        groupsPath: groups,
        wallsPath: walls,
        destinationsPath: destinations,
      };
      const { item, notes, warnings } = await withLazyProject(path, { create: true }, (project, work) =>
        importRecording(project, work, request),
      );
      tell(...notes);
      warn(...warnings);
      printItem(options, item, { notes, warnings });
    });
}
