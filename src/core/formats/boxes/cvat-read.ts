import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { between } from '../../geometry/point.ts';
import { InputError, messageOf } from '../../input-error.ts';
import { markOf } from '../../tracking/marked-box.ts';
import { isValidId } from '../../tracking/person-schema.ts';
import { type Key, type Kind, KINDS, nextFreeId, type Person, type Place, withKeys } from '../../tracking/person.ts';
import { quoted } from '../lines.ts';
import { type BoxedVideo, frameProblem, lineError, placeProblem } from './box-format.ts';
import type { Attributes } from './cvat-write.ts';

/** An element: its XML attributes as text under `$`, and its children in lists by tag. */
type Element = { $?: Record<string, string | undefined>; '#text'?: string } & {
  [Tag in 'annotations' | 'track' | 'image' | 'box' | 'points' | 'attribute']?: Element[];
};

interface Shape {
  element: Element;
  frame: number;
  outside: boolean;
  isKey: boolean;
}

type Refuse = (element: Element, problem: string) => never;

const KIND_OF_LABEL = new Map<string, Kind>([
  ...KINDS.map((kind) => [kind, kind] as const),
  ...['person', 'people', 'pedestrian', 'human', 'head'].map((label) => [label, 'walker'] as const),
  ...['bicycle', 'bike', 'biker'].map((label) => [label, 'cyclist'] as const),
  ...['motorbike', 'motorcycle'].map((label) => [label, 'motorcyclist'] as const),
  ...['vehicle', 'van'].map((label) => [label, 'car'] as const),
]);

export function readCvat(text: string, video: BoxedVideo): Person[] {
  // The parser counts positions after it has done the same to line ends.
  const xml = text.replace(/\r\n?/g, '\n');
  const root = parse(xml).annotations?.[0];
  if (!root?.track && root?.image) {
    throw new InputError('This file is in "CVAT for images", which has no tracks; export it as "CVAT for video".');
  }
  const refuse: Refuse = (element, problem) => {
    const positions = element as Record<symbol, { startIndex?: number } | undefined>;
    const start = positions[XMLParser.getMetaDataSymbol() as symbol]?.startIndex ?? 0;
    throw lineError(xml.slice(0, start).split('\n').length, problem);
  };
  const people = (root?.track ?? []).flatMap((track) => personOf(track, video, refuse));
  // CVAT copies a track's attributes when it splits or pastes it, so ids can repeat.
  const taken = new Set<string>();
  for (const person of people) {
    if (taken.has(person.id) || !isValidId(person.id)) person.id = nextFreeId(people);
    taken.add(person.id);
  }
  return people;
}

function parse(xml: string): Element {
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) {
    // Tags left open are reported at the start of the file, though the fault is that it ends early.
    const endsEarly = !/<\/annotations>\s*$/.test(xml.slice(-200));
    if (endsEarly)
      throw lineError(xml.trimEnd().split('\n').length, 'ends the file before </annotations>; export it again');
    throw lineError(
      verdict.err.line,
      `is not valid XML (${verdict.err.msg.slice(0, 160).replace(/\.$/, '')}); export the file again`,
    );
  }
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributesGroupName: '$',
    attributeNamePrefix: '',
    parseTagValue: false,
    htmlEntities: true,
    captureMetaData: true,
    alwaysCreateTextNode: true,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  try {
    return parser.parse(xml) as Element;
  } catch (error) {
    throw new InputError(`The XML cannot be read (${quoted(messageOf(error))}); export the file again.`);
  }
}

/** None for a track of polygons or other shapes, or one that is always outside. */
function personOf(track: Element, video: BoxedVideo, refuse: Refuse): Person[] {
  const shapes = (track.box ?? track.points ?? []).map((element): Shape => {
    const { frame: text, outside, keyframe } = element.$ ?? {};
    if (!text) refuse(element, 'has a shape without a frame; give it one');
    const frame = Number(text);
    // Some tools close every track, even one that lasts to the end.
    const problem = outside === '1' && frame === video.times.length ? undefined : frameProblem(frame, 0, video);
    return problem ? refuse(element, problem) : { element, frame, outside: outside === '1', isKey: keyframe !== '0' };
  });
  shapes.sort((a, b) => a.frame - b.frame);

  const keys: Key[] = [];
  const stated: Partial<Attributes> = {};
  const placeOf = ({ element }: Shape): Place => {
    const place = readPlace(element, stated, video);
    const problem = placeProblem(place);
    return problem ? refuse(element, problem) : place;
  };
  shapes.forEach((shape, index) => {
    const [previous, next]: (Shape | undefined)[] = [shapes[index - 1], shapes[index + 1]];
    const { element, frame } = shape;
    if (previous?.frame === frame) refuse(element, `gives its track a second shape in frame ${frame}; remove one`);
    for (const attribute of element.attribute ?? []) {
      stated[attribute.$?.name as keyof Attributes] = attribute['#text'] ?? '';
    }
    const isEnd = (previous?.outside ?? true) || (next?.outside ?? true);
    if (shape.outside || !(shape.isKey || isEnd)) return;
    const key = keyOf(frame, placeOf(shape), stated, track.$?.source);
    keys.push(key);
    if (!next?.outside) return;
    // In CVAT a person stays in view up to the outside shape, moving toward it.
    if (next.frame > frame + 1) keys.push(keyBeforeLeaving(key, placeOf(next), next.frame));
    keys[keys.length - 1].hiddenAfter = true;
  });
  if (keys.length === 0) return [];
  delete keys[keys.length - 1].hiddenAfter;

  const id = stated.footfall_id || (track.$?.id ?? '');
  const kind = KIND_OF_LABEL.get(track.$?.label?.toLowerCase() ?? '') ?? 'other';
  const interpolation = stated.interpolation === 'spline' ? 'spline' : 'linear';
  return [withKeys({ id, kind, interpolation, proposed: false, keys }, keys)];
}

function readPlace({ $: given = {} }: Element, stated: Partial<Attributes>, { marking }: BoxedVideo): Place {
  if (given.points !== undefined) {
    const [x, y] = given.points.split(/[,;]/, 2).map(numberOf);
    return { x, y };
  }
  const [x, y, right, bottom] = [given.xtl, given.ytl, given.xbr, given.ybr].map(numberOf);
  const box = { x, y, width: right - x, height: bottom - y };
  if (stated.stand_in === 'true') return markOf(box, marking);
  const [across, down] = (stated.mark ?? '').split(',').map(numberOf);
  return { ...(Number.isFinite(across + down) ? { x: x + across, y: y + down } : markOf(box, marking)), box };
}

function keyOf(frame: number, place: Place, stated: Partial<Attributes>, source: string | undefined): Key {
  const byTracker = stated.placed_by ? stated.placed_by === 'tracker' : source === 'auto';
  const key: Key = { frame, ...place, by: byTracker ? 'tracker' : 'user' };
  const [confidence, degrees] = [stated.confidence, stated.facing].map(numberOf);
  if (confidence >= 0 && confidence <= 1) key.confidence = confidence;
  if (Number.isFinite(degrees)) key.facing = (degrees / 180) * Math.PI;
  return key;
}

function keyBeforeLeaving(key: Key, outside: Place, outsideFrame: number): Key {
  const frame = outsideFrame - 1;
  const share = (frame - key.frame) / (outsideFrame - key.frame);
  const last: Key = { frame, ...between(key, outside, share), by: key.by };
  if (key.box && outside.box) {
    const width = key.box.width + share * (outside.box.width - key.box.width);
    const height = key.box.height + share * (outside.box.height - key.box.height);
    last.box = { ...between(key.box, outside.box, share), width, height };
  }
  return last;
}

/** NaN for an empty text, which Number takes for 0. */
function numberOf(text: string | undefined): number {
  return Number(text || NaN);
}
