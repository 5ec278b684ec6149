import { importances } from '../../analysis/forest/forest.ts';
import { counted } from '../../facts.ts';
import { quoted } from '../../formats/lines.ts';
import { kindOf } from '../../trajectories/kinds.ts';
import { InputError } from '../../input-error.ts';
import { partOf, type Progress } from '../../progress.ts';
import { quantileOfSorted, sorted } from '../../statistics.ts';
import type { Track } from '../../trajectories/recording.ts';
import type { Suggestion, Tag } from '../tag.ts';
import { type Example, examplesOf, learnable, onlyOf, type Support, supportOf } from './examples.ts';
import { featureCount, type FeatureName, FEATURES } from './features.ts';
import { type Model, trainModel } from './model.ts';
import type { ClassifierSettings } from './parameters.ts';
import { RULE_MODEL } from './rules.ts';
import { type Passage, passagesOf } from './segments.ts';
import { suggestionsOf } from './suggest.ts';
import { type Confusion, confusionOf, crossValidate } from './validation.ts';

/** A recording as the classifier gets it. Its groups are left out on purpose: they may be the answer. */
export interface Scene {
  id: number;
  name: string;
  tracks: Track[];
  tags: Tag[];
  synthetic?: boolean;
}

export interface ClassifyRequest {
  /** Those whose tags are learned from, and those that are classified. One scene may be among both. */
  teachers: Scene[];
  targets: Scene[];
  /** The project's, in its order. */
  behaviours: string[];
  settings: ClassifierSettings;
}

/** The shares of a class's segments that lie below the five marks of its box. */
export const BOX_MARKS = [0.05, 0.25, 0.5, 0.75, 0.95];

/** How good a forest is, and what it goes by. */
export interface Report {
  trainedOn: string[];
  /** Some of the tags are a generator's, so the scores say little about real people. */
  synthetic: boolean;
  classes: Support[];
  /** With people kept apart between training and test. */
  confusion: Confusion;
  /** `boxes` has the `BOX_MARKS` of each class. */
  features: (FeatureName & { importance: number; boxes: number[][] })[];
}

export interface Classified {
  /** Absent when there were no tags, and the rules were used. */
  report?: Report;
  classes: string[];
  notes: string[];
  /** `againstTags` is for one that has tags which the forest did not learn from. */
  targets: { name: string; suggestions: Suggestion[]; againstTags?: Confusion }[];
}

type Measured = Scene & { passages: Passage[]; examples: Example[] };

export function classify(request: ClassifyRequest, progress: Progress): Classified {
  const { behaviours, settings } = request;
  const nth = (from: number, to: number, index: number, { length }: unknown[]): Progress =>
    partOf(partOf(progress, from, to), index / length, (index + 1) / length);
  const measured = new Map<number, Measured>();
  const measure = (scene: Scene, measuring: Progress): Measured => {
    const passages = measured.get(scene.id)?.passages ?? passagesOf(scene.tracks, settings, measuring);
    const result = { ...scene, passages, examples: examplesOf(passages, scene.tags, scene.id) };
    measured.set(scene.id, result);
    return result;
  };
  const teachers = request.teachers
    .filter(({ tags }) => tags.length > 0)
    .map((scene, index, all) => measure(scene, nth(0, 0.1, index, all)));
  const { model, report, notes } =
    teachers.length > 0 ? learn(teachers, behaviours, settings, partOf(progress, 0.1, 0.8)) : byRules(behaviours);
  for (const { name } of request.teachers.filter(({ tags }) => tags.length === 0))
    notes.push(`"${name}" has no tags to learn from; tag two or more behaviours in it, on a few people each.`);
  const knowsWheels = teachers.some((scene) => {
    const riders = ridersOf(scene);
    return scene.tags.some(({ person }) => riders.has(person));
  });
  const targets = request.targets.map((target, index, all) => {
    const own = nth(0.8, 1, index, all);
    const scene = measure(target, partOf(own, 0, 0.5));
    const riders = knowsWheels ? new Set<string>() : ridersOf(scene);
    notes.push(...leftOutNotes(scene, riders.size));
    const passages = scene.passages.filter(({ person }) => !riders.has(person));
    const examples = report && !teachers.some(({ id }) => id === scene.id) ? onlyOf(scene.examples, model.classes) : [];
    const suggestions = suggestionsOf(passages, model, partOf(own, 0.5, 1));
    return {
      name: scene.name,
      suggestions: suggestions.filter(({ behaviour }) => behaviours.includes(behaviour)),
      againstTags: examples.length > 0 ? confusionOf([{ model, examples }]) : undefined,
    };
  });
  return { report, classes: behaviours.filter((name) => model.classes.includes(name)), notes, targets };
}

interface Learned {
  model: Model;
  report?: Report;
  notes: string[];
}

function byRules(behaviours: readonly string[]): Learned {
  const gone = RULE_MODEL.classes.filter((name) => !behaviours.includes(name));
  if (gone.length === RULE_MODEL.classes.length)
    throw new InputError(
      'The rules know only the six behaviours that a project starts with; tag some people, and train on them.',
    );
  const notes = gone.map((name) => `The project has no behaviour ${quoted(name)}, so its rule suggests nothing.`);
  return { model: RULE_MODEL, notes };
}

function learn(
  teachers: readonly Measured[],
  behaviours: readonly string[],
  settings: ClassifierSettings,
  progress: Progress,
): Learned {
  const all = teachers.flatMap(({ examples }) => examples);
  const tagged = behaviours.filter((name) => teachers.some(({ tags }) => tags.some((tag) => tag.behaviour === name)));
  const { classes, notes } = learnable(all, tagged, settings.segment);
  const examples = onlyOf(all, classes);
  const model = trainModel(examples, classes, settings, partOf(progress, 0, 0.2));
  const ofClasses = classes.map((name) => examples.filter((example) => example.behaviours.includes(name)));
  const boxOf = (own: Example[], column: number): number[] => {
    const ascending = sorted(own.map(({ values }) => values[column]));
    return BOX_MARKS.map((share) => quantileOfSorted(ascending, share));
  };
  const report = {
    trainedOn: teachers.map(({ name }) => name),
    synthetic: teachers.some(({ synthetic }) => synthetic),
    classes: classes.map((name) => supportOf(examples, name)),
    confusion: crossValidate(examples, classes, settings, partOf(progress, 0.2, 1)),
    features: importances(model.forest, featureCount(settings)).map((importance, column) => {
      const { label, unit } = FEATURES[column];
      return { label, unit, importance, boxes: ofClasses.map((own) => boxOf(own, column)) };
    }),
  };
  return { model, report, notes };
}

function ridersOf({ tracks }: Scene): Set<string> {
  return new Set(tracks.filter((track) => kindOf(track) !== 'walker').map(({ id }) => id));
}

function leftOutNotes({ name, tracks, passages }: Measured, riders: number): string[] {
  const brief = tracks.length - new Set(passages.map(({ person }) => person)).size;
  const notes: string[] = [];
  if (brief > 0)
    notes.push(`"${name}" has ${counted(brief, 'person', 'people')} seen for under a second, too briefly to classify.`);
  if (riders > 0)
    notes.push(
      `"${name}" has ${counted(riders, 'rider or vehicle', 'riders and vehicles')}, left out until the classifier learns from tags on some.`,
    );
  return notes;
}
