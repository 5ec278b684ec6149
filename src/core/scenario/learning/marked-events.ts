import { decimal, quoted } from '../../formats/lines.ts';
import { InputError } from '../../input-error.ts';
import type { TimeSpan } from '../../trajectories/recording.ts';
import type { Condition, TimedEvent } from '../format.ts';
import { Timetable } from '../timetable.ts';

/** Something that the user saw happen, in seconds on the recording's clock. */
export interface MarkedEvent {
  name: string;
  times: TimedEvent['times'];
}

const TIME = String.raw`-?(?:\d+:)*\d+(?:\.\d+)?`;
const SPAN = new RegExp(String.raw`^(${TIME})\s*[-–]\s*(${TIME})$`);

/** Reads "12-30, 1:35-1:50.5". */
export function readEventTimes(text: string): MarkedEvent['times'] {
  return text
    .split(',')
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => {
      const [, from, until] = SPAN.exec(part) ?? [];
      if (until) return { from: secondsOf(from), until: secondsOf(until) };
      throw new InputError(`${quoted(part)} is not a span of time; write its start and end, as in 12-30, 1:35-1:50.`);
    });
}

/** Reads "tram=12-30,95-110". */
export function readMarkedEvent(text: string): MarkedEvent {
  const equals = text.lastIndexOf('=');
  if (equals < 0)
    throw new InputError(`The event ${quoted(text)} lacks a name or times; write it as tram=12-30,95-110.`);
  return { name: text.slice(0, equals), times: readEventTimes(text.slice(equals + 1)) };
}

function secondsOf(text: string): number {
  const parts = text.replace('-', '').split(':');
  return (text.startsWith('-') ? -1 : 1) * parts.reduce((sum, part) => 60 * sum + Number(part), 0);
}

/** The events as a scenario has them: within the recording's time, and coming round again after it. */
export function timedEventsOf(marked: readonly MarkedEvent[], { start, end }: TimeSpan): TimedEvent[] {
  const named = Map.groupBy(marked, ({ name }) => name.trim());
  return [...named].map(([name, alike], index) => {
    const times = alike.flatMap((event) => event.times);
    if (!name) throw new InputError('An event has no name; give it one, such as "tram".');
    if (times.length === 0) throw new InputError(`The event ${quoted(name)} has no times; mark when it is on.`);
    for (const { from, until } of times) {
      const subject = `The event ${quoted(name)} at ${decimal(from, 2)} to ${decimal(until, 2)} s`;
      if (from >= until) throw new InputError(`${subject} does not last; put its start before its end.`);
      if (until > start && from < end) continue;
      throw new InputError(
        `${subject} is outside the recording; give times from ${decimal(start, 1)} to ${decimal(end, 1)} s.`,
      );
    }
    return {
      id: `event-${index + 1}`,
      name,
      times: times.map(({ from, until }) => ({ from: Math.max(from, start), until: Math.min(until, end) })),
      every: Math.max(1, end - start),
    };
  });
}

/** One set of events that are on together. */
export interface Phase {
  condition: Condition;
  /** How long it holds in the recording, in all. */
  seconds: number;
}

/** The recording's time, parted by which events are on. Without events it is all one phase. */
export class Phases {
  private readonly ids: string[];
  private readonly timetable: Timetable;
  private readonly span: TimeSpan;
  private readonly byEvents = new Map<string, Phase>();

  constructor(events: readonly TimedEvent[], span: TimeSpan) {
    this.ids = events.map(({ id }) => id);
    this.timetable = new Timetable(events);
    this.span = span;
    for (let time = span.start; time < span.end;) {
      const next = Math.min(span.end, this.timetable.nextChange(time));
      this.at(time).seconds += next - time;
      time = next;
    }
  }

  get all(): Phase[] {
    return [...this.byEvents.values()].filter(({ seconds }) => seconds > 0);
  }

  at(time: number): Phase {
    // At the very end, the events have already come round again.
    const within = Math.min(time, this.span.end - 1e-3);
    const during = this.ids.filter((id) => this.timetable.holds({ during: [id], outside: [] }, within));
    const phase = this.byEvents.get(during.join()) ?? {
      condition: { during, outside: this.ids.filter((id) => !during.includes(id)) },
      seconds: 0,
    };
    this.byEvents.set(during.join(), phase);
    return phase;
  }

  /** An event that was off when someone stopped and on when they went on, so that they seem to have waited for it. */
  awaitedBetween(arrival: number, departure: number): string | undefined {
    const before = this.at(arrival).condition.during;
    return this.at(departure).condition.during.find((id) => !before.includes(id));
  }
}
