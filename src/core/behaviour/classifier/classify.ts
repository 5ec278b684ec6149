import { importances } from '../../analysis/forest/forest.ts';
import { counted } from '../../facts.ts';
import { quoted } from '../../formats/lines.ts';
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
  name: string;
  tracks: Track[];
  tags: Tag[];
  synthetic?: boolean;
  /** Whether its tags are learned from, and whether it is classified. */
  teaches: boolean;
  isTarget: boolean;
}

export interface ClassifyRequest {
  scenes: Scene[];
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
  /** In the order of the scenes. `againstTags` is for one that has tags which the forest did not learn from. */
  targets: { name: string; suggestions: Suggestion[]; againstTags?: Confusion }[];
}

export function classify({ scenes, behaviours, settings }: ClassifyRequest, progress: Progress): Classified {
  const part = (from: number, to: number, index: number): Progress =>
    partOf(partOf(progress, from, to), index / scenes.length, (index + 1) / scenes.length);
  const measured = scenes.map((scene, index) => {
    const passages = passagesOf(scene.tracks, settings, part(0, 0.2, index));
    return { ...scene, passages, examples: examplesOf(passages, scene.tags, index) };
  });
  const teachers = measured.filter(({ teaches, tags }) => teaches && tags.length > 0);
  const { model, report, notes } =
    teachers.length > 0 ? learn(teachers, behaviours, settings, partOf(progress, 0.2, 0.9)) : byRules(behaviours);
  for (const { name } of measured.filter(({ teaches, tags }) => teaches && tags.length === 0))
    notes.push(`"${name}" has no tags to learn from; tag two or more behaviours in it, on a few people each.`);
  const targets = measured.flatMap((scene, index) => {
    if (!scene.isTarget) return [];
    notes.push(...briefNotes(scene));
    const examples = report && !scene.teaches ? onlyOf(scene.examples, model.classes) : [];
    const suggestions = suggestionsOf(scene.passages, model, part(0.9, 1, index));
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
  teachers: readonly (Scene & { examples: Example[] })[],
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

function briefNotes({ name, tracks, passages }: Scene & { passages: Passage[] }): string[] {
  const brief = tracks.length - new Set(passages.map(({ person }) => person)).size;
  return brief > 0
    ? [`"${name}" has ${counted(brief, 'person', 'people')} seen for under a second, too briefly to classify.`]
    : [];
}
