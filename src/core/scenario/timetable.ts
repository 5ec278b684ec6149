import type { Condition, Exit, TimedEvent } from './format.ts';

/** Seconds. A change that was worked out for a time must be seen to have happened at that time. */
const ROUNDING = 1e-6;

/** Tells which of a scenario's events are on. An event is on from its `from`, and off again at its `until`. */
export class Timetable {
  private readonly events: Map<string, TimedEvent>;

  constructor(events: readonly TimedEvent[]) {
    this.events = new Map(events.map((event) => [event.id, event]));
  }

  holds({ during, outside }: Condition, time: number): boolean {
    return during.every((id) => this.isOn(id, time)) && !outside.some((id) => this.isOn(id, time));
  }

  isOpen({ closed, closedDuring }: Exit, time: number): boolean {
    return !closed && !closedDuring.some((id) => this.isOn(id, time));
  }

  /** When an event next comes on or goes off; Infinity if none does. */
  nextChange(time: number): number {
    const now = time + ROUNDING;
    let next = Infinity;
    for (const { times, every } of this.events.values()) {
      for (const edge of times.flatMap(({ from, until }) => [from, until])) {
        if (edge > now) next = Math.min(next, edge);
        else if (every) next = Math.min(next, edge + every * (Math.floor((now - edge) / every) + 1));
      }
    }
    return next;
  }

  private isOn(id: string, time: number): boolean {
    const { times = [], every = Infinity } = this.events.get(id) ?? {};
    const now = time + ROUNDING;
    return times.some(({ from, until }) => now >= from && (now - from) % every < until - from);
  }
}
