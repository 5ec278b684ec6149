import { distance } from '../../geometry/point.ts';
import { forEachPlace } from '../../tracking/interpolation.ts';
import { markOf } from '../../tracking/marked-box.ts';
import { type Key, type Person, type Place, visibleSpans } from '../../tracking/person.ts';
import { type BoxedVideo, numericIds, pixelText, standInBox } from './box-format.ts';
import { markupText } from '../markup.ts';

/** What CVAT has no field for travels in text attributes. Each says whether it can change from frame to frame. */
const MUTABLE = {
  footfall_id: false,
  interpolation: false,
  placed_by: true,
  confidence: true,
  facing: true,
  mark: true,
  stand_in: true,
};
type AttributeName = keyof typeof MUTABLE;
export type Attributes = Record<AttributeName, string>;

/** CVAT for video 1.1, with a shape in every frame as CVAT itself writes it. */
export function writeCvat(people: readonly Person[], video: BoxedVideo): string {
  const ids = numericIds(people);
  const { name, size, times } = video;
  return [
    '<?xml version="1.0" encoding="utf-8"?>',
    '<annotations>',
    '  <version>1.1</version>',
    '  <meta>',
    '    <task>',
    `      <name>${markupText(name)}</name>`,
    `      <size>${times.length}</size>`,
    '      <mode>interpolation</mode>',
    '      <start_frame>0</start_frame>',
    `      <stop_frame>${times.length - 1}</stop_frame>`,
    '      <labels>',
    ...[...new Set(people.map(({ kind }) => kind))].flatMap(labelLines),
    '      </labels>',
    `      <original_size><width>${size.width}</width><height>${size.height}</height></original_size>`,
    '    </task>',
    '  </meta>',
    ...people.flatMap((person, index) => trackLines(person, ids[index], video)),
    '</annotations>\n',
  ].join('\n');
}

function labelLines(kind: string): string[] {
  const declarations = Object.entries(MUTABLE).map(
    ([name, mutable]) =>
      `          <attribute><name>${name}</name><mutable>${mutable ? 'True' : 'False'}</mutable>` +
      '<input_type>text</input_type><default_value></default_value><values></values></attribute>',
  );
  return [`        <label><name>${kind}</name><attributes>`, ...declarations, '        </attributes></label>'];
}

function trackLines(person: Person, id: number, video: BoxedVideo): string[] {
  // All shapes of a track are of one type.
  const tag = person.keys.some(({ box }) => box) ? 'box' : 'points';
  const source = person.keys.every(({ by }) => by === 'user') ? 'manual' : 'semi-auto';
  const lines = [`  <track id="${id}" label="${person.kind}" source="${source}">`];
  let stated: Attributes | undefined;
  const addShape = (place: Place, frame: number, outside: boolean, key?: Key): void => {
    const flags = `keyframe="${key || outside ? 1 : 0}" outside="${outside ? 1 : 0}" occluded="0"`;
    const geometry = tag === 'box' ? corners(place, video) : `points="${pixelText(place.x)},${pixelText(place.y)}"`;
    const values = key && attributesOf(person, key, tag, video);
    const attributes = values ? changedAttributes(values, stated) : '';
    stated = values ?? stated;
    lines.push(`    <${tag} frame="${frame}" ${flags} ${geometry} z_order="0">${attributes}</${tag}>`);
  };
  const spans = visibleSpans(person);
  const lastFrames = new Set(spans.filter(({ last }, i) => spans[i + 1]?.first !== last + 1).map(({ last }) => last));
  forEachPlace(person, video.times, (place, frame, key) => {
    addShape(place, frame, false, key.frame === frame ? key : undefined);
    // Without an outside shape, CVAT would carry the person on to the end of the video.
    const leaves = lastFrames.has(frame) && frame + 1 < video.times.length;
    if (leaves) addShape(place, frame + 1, true);
  });
  return [...lines, '  </track>'];
}

function corners(place: Place, video: BoxedVideo): string {
  const { x, y, width, height } = place.box ?? standInBox(place, video);
  const [xtl, ytl, xbr, ybr] = [x, y, x + Math.max(width, 0.02), y + Math.max(height, 0.02)].map(pixelText);
  return `xtl="${xtl}" ytl="${ytl}" xbr="${xbr}" ybr="${ybr}"`;
}

/** Only what differs from the key before, since CVAT carries a value forward until it is stated again. */
function changedAttributes(values: Attributes, previous: Attributes | undefined): string {
  return (Object.keys(values) as AttributeName[])
    .filter((name) => values[name] !== (previous?.[name] ?? ''))
    .map((name) => `<attribute name="${name}">${markupText(values[name])}</attribute>`)
    .join('');
}

function attributesOf(person: Person, key: Key, tag: string, { marking }: BoxedVideo): Attributes {
  const { x, y, box, facing, confidence } = key;
  const isOffMark = box && distance(key, markOf(box, marking)) > 0.01;
  return {
    footfall_id: person.id,
    interpolation: person.interpolation,
    placed_by: key.by,
    confidence: confidence?.toFixed(3) ?? '',
    facing: facing === undefined ? '' : ((facing * 180) / Math.PI).toFixed(2),
    mark: box && isOffMark ? `${pixelText(x - box.x)},${pixelText(y - box.y)}` : '',
    stand_in: tag === 'box' && !box ? 'true' : '',
  };
}
