import { type Command, Option } from 'commander';
import { PLAN_UNITS, type PlanUnit } from '../../../core/formats/floor-plan.ts';
import { readScenarioFile, writeScenarioFile } from '../../../core/formats/scenario-file.ts';
import { InputError } from '../../../core/input-error.ts';
import { checkScenario } from '../../../core/scenario/check.ts';
import { readMarkedEvent } from '../../../core/scenario/learning/marked-events.ts';
import { scenarioOf } from '../../../core/scenario/parse.ts';
import { type PresetOptions, presets, presetScenario } from '../../../core/scenario/presets.ts';
import { draftLearned } from '../../actions/learning.ts';
import {
  createScenario,
  type Draft,
  draftReplay,
  kindsWithoutExamples,
  loadScenario,
} from '../../actions/scenarios.ts';
import { parseFile } from '../../files/read-text.ts';
import { writeWhole } from '../../files/write-file.ts';
import type { Work } from '../../jobs/work.ts';
import type { Project } from '../../project/project.ts';
import {
  addingCommand,
  type CommonOptions,
  type NamingOptions,
  projectCommand,
  SET_OPTION,
  wholeNumberFrom,
} from '../arguments.ts';
import { printItem, printResult, printText, tell, warn } from '../output.ts';
import { withProject } from '../with-project.ts';

const MOST_PRINTED_PROBLEMS = 10;

interface Options extends NamingOptions, PresetOptions {
  replay?: string;
  learn?: string;
  event?: string[];
  preset?: string;
  file?: string;
  floor?: string;
  unit?: PlanUnit;
  skipLayers?: string;
}

type Drafter = (value: string, options: Options, project: Project, work: Work) => Draft | Promise<Draft>;

/** By the flag that chooses each. */
const drafters = {
  replay: (recording, _, project) => draftReplay(project, recording),
  learn: (recording, { event, set: settings }, project, work) =>
    draftLearned(project, work, { recording, events: event?.map(readMarkedEvent), settings }),
  preset: (name, { agents, text }) => ({ scenario: presetScenario(name, { agents, text }) }),
  file: (path) => ({ scenario: parseFile(path, readScenarioFile) }),
} satisfies Partial<Record<keyof Options, Drafter>>;

export function scenarioCommand(program: Command): void {
  addingCommand(program, 'scenario', 'make a scenario')
    .option('--replay <recording>', 'one agent for each person, with their entry and exit')
    .option('--learn <recording>', 'infer entrances, exits and flows')
    .option(
      '--event <name=times>',
      'with --learn: when something is on, as in tram=12-30,95-110',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option(...SET_OPTION)
    .option('--preset <name>', Object.keys(presets).join(', '))
    .option('--agents <n>', 'how many people and vehicles the preset has', wholeNumberFrom(1))
    .option('--text <text>', 'what the preset "text" spells')
    .option('--file <file.json>', 'a scenario file')
    .option('--floor <file>', 'a WKT or DXF plan, which replaces the floor and the obstacles')
    .addOption(new Option('--unit <unit>', "the plan's unit (default: what a DXF says; m for WKT)").choices(PLAN_UNITS))
    .option('--skip-layers <names>', 'DXF layers to leave out, with commas between')
    .action(async (path: string, options: Options) => {
      const { as: name, replace, floor: floorPath, unit } = options;
      const draft = chosenDrafter(options);
      const skipLayers = options.skipLayers?.split(',').map((layer) => layer.trim());
      const { item, scenario, notes, lacking } = await withProject(path, async (project, work) => {
        const made = createScenario(project, await draft(project, work), {
          name,
          replace,
          floorPath,
          unit,
          skipLayers,
        });
        return { ...made, lacking: kindsWithoutExamples(project, made.scenario) };
      });
      const problems = [...checkScenario(scenario), ...lacking];
      tell(...notes);
      warn(...problems.slice(0, MOST_PRINTED_PROBLEMS).map(({ sentence }) => sentence));
      if (problems.length > MOST_PRINTED_PROBLEMS)
        warn(`There are ${problems.length} problems in all; --json lists them.`);
      printItem(options, item, { notes, problems });
    });

  projectCommand(program, 'export-scenario', 'write a scenario as JSON')
    .argument('<scenario>', 'the scenario')
    .argument('<file>', 'where to write it; - for standard output')
    .action(async (path: string, scenario: string, file: string, options: CommonOptions) => {
      const text = await withProject(path, (project) => writeScenarioFile(loadScenario(project, scenario).scenario));
      if (file === '-') return printText([text]);
      await writeWhole(file, [text]);
      printResult(options, { scenario, file }, `Wrote ${file}`);
    });
}

function chosenDrafter(options: Options): (project: Project, work: Work) => Draft | Promise<Draft> {
  const flags = Object.keys(drafters) as (keyof typeof drafters)[];
  const [flag, another] = flags.filter((one) => options[one] !== undefined);
  if (another || (!flag && !options.floor)) {
    throw new InputError(`A scenario is made in one way; give one of ${flags.map((one) => `--${one}`).join(', ')}.`);
  }
  if (flag !== 'preset' && (options.agents ?? options.text) !== undefined) {
    throw new InputError('--agents and --text belong to a preset; give --preset, or leave them out.');
  }
  if (flag !== 'learn' && (options.event ?? options.set) !== undefined) {
    throw new InputError('--event and --set belong to learning; give --learn, or leave them out.');
  }
  if (!options.floor && (options.unit ?? options.skipLayers) !== undefined) {
    throw new InputError('--unit and --skip-layers belong to a floor plan; give --floor, or leave them out.');
  }
  if (!flag) return () => ({ scenario: scenarioOf({}) });
  const drafter: Drafter = drafters[flag];
  return (project, work) => drafter(options[flag] as string, options, project, work);
}
