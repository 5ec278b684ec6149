import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agreementOf } from '../../src/core/behaviour/agreement.ts';
import { checkedBehaviour, DEFAULT_BEHAVIOURS } from '../../src/core/behaviour/behaviours.ts';
import { timeBudget } from '../../src/core/behaviour/budget.ts';
import { retimedTags, tagsAfterEdit } from '../../src/core/behaviour/follow-edits.ts';
import { type Presence, presenceOfPeople } from '../../src/core/behaviour/presence.ts';
import { stackedRows } from '../../src/core/behaviour/spans.ts';
import { changedTags, inOrder } from '../../src/core/behaviour/tag-edits.ts';
import type { Tag } from '../../src/core/behaviour/tag.ts';
import { readTagsCsv, tagsCsv } from '../../src/core/formats/tags-csv.ts';
import type { Person } from '../../src/core/tracking/person.ts';
import { join, split, swapFrom, trimAfter } from '../../src/core/tracking/span-edits.ts';
import type { Handover } from '../../src/core/tracking/video-content.ts';

const tag = (person: string, start: number, end: number, behaviour = 'Walk'): Tag => ({
  person,
  start,
  end,
  behaviour,
});
const seenFor = (end: number, ...ids: string[]): Presence => new Map(ids.map((id) => [id, [{ start: 0, end }]]));

describe('editing', () => {
  it('cuts a tag to the track, and merges only its own behaviour', () => {
    const add = [tag('a', 3, 99), tag('a', 50, 60), tag('nobody', 0, 1)];
    expect(changedTags([tag('a', 1, 4), tag('a', 2, 6, 'Wait')], { add, merge: true }, seenFor(10, 'a'))).toEqual([
      tag('a', 1, 10),
      tag('a', 2, 6, 'Wait'),
    ]);
  });

  it('stacks what overlaps, and not what touches', () => {
    expect(stackedRows([tag('a', 0, 5), tag('a', 5, 9), tag('a', 4, 6), tag('a', 4.5, 8)])).toEqual([0, 0, 2, 1]);
  });

  it.each([
    [{ key: '1' }, /already tags "Walk"/],
    [{ key: 'F' }, /already fits the stage/],
    [{ key: '?' }, /cannot be a key/],
    [{ name: 'walk_fast' }, /already a behaviour "Walk Fast"/],
    [{ colour: 'red' }, /#rrggbb/],
  ])('refuses the behaviour %o', (part, message) => {
    expect(() => checkedBehaviour(DEFAULT_BEHAVIOURS, { name: 'Run', colour: '#112233', key: '', ...part })).toThrow(
      message,
    );
  });
});

describe('edits in Track', () => {
  const times = Float64Array.from({ length: 101 }, (_, frame) => frame);
  const person = (id: string): Person => ({
    id,
    kind: 'walker',
    interpolation: 'linear',
    proposed: false,
    keys: [0, 100].map((frame) => ({ frame, x: frame, y: 0, by: 'user' })),
  });
  const after = (tags: Tag[], people: Person[], handovers: Handover[] = [], removed: string[] = []) =>
    tagsAfterEdit(tags, {
      handovers,
      times,
      touched: new Set([...removed, ...people.map(({ id }) => id)]),
      presence: presenceOfPeople(people, times),
    });
  const tags = [tag('1', 10, 60), tag('1', 70, 80, 'Wait'), tag('2', 0, 100, 'Wander')];

  it('divides a tag at a split, and makes it whole again at the join', () => {
    const parts = split(person('1'), 40, '3', times);
    const divided = after(tags, parts, [{ from: '1', to: '3', frame: 40 }]);
    expect(divided).toEqual([tag('1', 10, 39), tags[2], tag('3', 40, 60), tag('3', 70, 80, 'Wait')]);
    expect(after(divided, [join(...parts)], [{ from: '3', to: '1', frame: 0 }], ['3'])).toEqual(tags);
  });

  it('sends tags along with swapped paths, and back with a second swap', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 99 }), (frame) => {
        const people = swapFrom(person('1'), person('2'), frame, times);
        const both = [
          { from: '1', to: '2', frame },
          { from: '2', to: '1', frame },
        ];
        const swapped = after(tags, people, both);
        expect(swapped).toEqual(expect.arrayContaining([tag('2', 0, frame, 'Wander'), tag('1', frame, 100, 'Wander')]));
        expect(after(swapped, people, both)).toEqual(tags);
      }),
    );
  });

  it('trims, deletes and retimes them', () => {
    expect(after(tags, [trimAfter(person('1'), 50, times)], [], ['2'])).toEqual([tag('1', 10, 50)]);
    expect(
      retimedTags(
        [tag('1', 10.5, 100)],
        times,
        times.map((time) => time / 2),
      ),
    ).toEqual([tag('1', 5.25, 50)]);
  });
});

describe('figures', () => {
  it('counts overlapping time once, and unseen time not at all', () => {
    const presence = new Map([
      ...seenFor(10, 'a'),
      [
        'b',
        [
          { start: 0, end: 4 },
          { start: 8, end: 14 },
        ],
      ],
    ]);
    const budget = timeBudget(
      [tag('a', 0, 3), tag('a', 2, 5), tag('b', 2, 10), tag('a', 4, 6, 'Wait')],
      DEFAULT_BEHAVIOURS,
      presence,
    );
    expect(budget.rows[0]).toEqual({ behaviour: 'Walk', people: 2, bouts: 2, seconds: 9, share: 0.45 });
    expect([budget.seen, budget.untagged]).toEqual([20, 10]);
  });

  /** Cell [i][j] is the seconds for which the first observer says behaviour i and the second j. */
  function agreementFor(table: number[][]) {
    const [first, second]: Tag[][] = [[], []];
    let time = 0;
    table.forEach((row, i) =>
      row.forEach((seconds, j) => {
        first.push(tag('a', time, time + seconds, DEFAULT_BEHAVIOURS[i].name));
        second.push(tag('a', time, (time += seconds), DEFAULT_BEHAVIOURS[j].name));
      }),
    );
    return agreementOf(
      [...first, tag('only in one', 0, 9)],
      second,
      DEFAULT_BEHAVIOURS,
      seenFor(time, 'a', 'only in one'),
    );
  }

  it('gives the kappa of a table worked by hand', () => {
    // Of 200 s they agree on 140. By chance they would on 0.6 × 0.5 + 0.3 × 0.3 + 0.1 × 0.2 = 0.41, so κ = 0.29 / 0.59.
    const { overall, behaviours, people } = agreementFor([
      [88, 14, 18],
      [10, 40, 10],
      [2, 6, 12],
    ]);
    expect(overall.observed).toBeCloseTo(0.7, 9);
    expect(overall.kappa).toBeCloseTo(0.492, 3);
    // The first against the rest, by hand: they agree on 156 of 200, and would by chance on half.
    expect(behaviours[0].kappa).toBeCloseTo(0.56, 9);
    expect([people, behaviours.length]).toEqual([1, 3]);
  });

  it('gives no kappa where nothing varies, and says so when nobody is shared', () => {
    expect(agreementFor([[10]]).overall).toEqual({ observed: 1, kappa: NaN });
    expect(() => agreementOf([tag('a', 0, 1)], [], DEFAULT_BEHAVIOURS, seenFor(9, 'a'))).toThrow(/tag the same people/);
  });
});

describe('CSV', () => {
  const ids = ['7', '=1+1', 'a,"b"', 'é x'];
  const read = (text: string) => readTagsCsv(text, DEFAULT_BEHAVIOURS, seenFor(100, ...ids));

  it('reads back what it writes', () => {
    const one = fc
      .tuple(
        fc.constantFrom(...ids),
        fc.nat(5000),
        fc.integer({ min: 1, max: 5000 }),
        fc.constantFrom('Wait', '@x; "y"'),
      )
      .map(([id, start, length, behaviour]) => tag(id, start / 100, (start + length) / 100, behaviour));
    fc.assert(fc.property(fc.array(one).map(inOrder), (tags) => void expect(read(tagsCsv(tags)).tags).toEqual(tags)));
  });

  it("takes a spreadsheet's forms, and tells what it changed", () => {
    const { tags, notes } = read(
      'Tags\n\nBehavior;Subject;Start (s);Stop (s)\nwalk-fast;7.0;1,5;01:02.5\nJog;7;;\nWait;7;90;120\n',
    );
    expect(tags).toEqual([tag('7', 1.5, 62.5, 'Walk Fast'), tag('7', 0, 100, 'Jog'), tag('7', 90, 100, 'Wait')]);
    expect(notes).toEqual([expect.stringContaining('"Jog"'), expect.stringContaining('line 6')]);
  });

  it.each([
    ['8,0,1,Walk', /line 3: nobody .* "8"/],
    ['7,2,1,Walk', /line 3: the tag does not end after/],
    ['7,200,300,Walk', /line 3: .* only from 0 to 100 s/],
    ['7,soon,3,Walk', /line 3: start is "soon"/],
    ['7,0,3,', /line 3: the behaviour is missing/],
    ['7,0,3', /line 3: expected 4 values/],
  ])('refuses the row %s', (row, message) => {
    expect(() => read(`id,start,end,behaviour\n7,0,1,Walk\n${row}\n`)).toThrow(message);
  });
});
