import { faultAt, notANumber, quoted } from '../lines.ts';

const TIME =
  /(?:^|[T ,])(?:(\d{1,3}):)?(\d{1,2}):(\d\d)([.,]\d+)?(?:\s?([ap])\.?m\.?)?\s?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?$/i;
const DATE = /^(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})$/;
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const [HOUR, DAY] = [3600, 86_400];

export const isClockTime = (cell: string): boolean => cell.length < 50 && TIME.test(cell);

/** Reads a column of clock times, with or without dates, as seconds. */
export class Clock {
  /** The ways of reading the dates that all so far allow: the first date's day in each. */
  #origins?: (number | undefined)[];
  readonly #days = new Map<string, number>();
  #isDated?: boolean;
  #hasNoHours = false;

  seconds(line: number, cell: string): number {
    if (!cell) throw notANumber(line, 't', cell);
    const parts = cell.length < 50 ? TIME.exec(cell) : null;
    const date = cell.slice(0, parts?.index).replace(/,$/, '').trim();
    this.#isDated ??= date !== '';
    if (!parts || this.#isDated !== (date !== '') || Number(parts[3]) > 60)
      throw faultAt(line, `the time ${quoted(cell)} is not a clock time like the first; write them all in one way.`);
    const [, first, second, third, fraction = '', half, sign, zoneHours = 0, zoneMinutes = 0] = parts;
    // After a date, or before AM or PM, two numbers are hours and minutes.
    const fields = first ? [first, second, third] : date || half ? [second, third, 0] : [0, second, third];
    this.#hasNoHours ||= !first && !date && !half;
    const [hours, minutes, seconds] = fields.map(Number);
    const hour = half ? (hours % 12) + (/p/i.test(half) ? 12 : 0) : hours;
    const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * 60);
    const whole = (date ? this.#day(line, date) * DAY : 0) + hour * HOUR + minutes * 60 + seconds - zone;
    return whole + Number(`0${fraction.replace(',', '.')}`);
  }

  /** Days after the first date. Whether 01/02 is in January matters only once the date changes. */
  #day(line: number, date: string): number {
    const known = this.#days.get(date);
    if (known !== undefined) return known;
    const readings = daysOf(date);
    const origins = (this.#origins ?? readings).map((day, way) => (readings[way] === undefined ? undefined : day));
    this.#origins = origins;
    const days = new Set(
      origins.flatMap((origin, way) => (origin === undefined ? [] : [(readings[way] ?? origin) - origin])),
    );
    if (days.size !== 1) {
      const cause = days.size ? 'may have its day or its month first' : 'is not a date like those above it';
      throw faultAt(line, `${quoted(date)} ${cause}; write dates as 2024-02-01.`);
    }
    const [day] = days;
    this.#days.set(date, day);
    return day;
  }

  /** Makes times of day count from the earliest, in place, and says so. A stopwatch's times stay as they are. */
  settle(times: Float64Array): string[] {
    if (this.#hasNoHours) return ['Times such as 01:30 were read as minutes and seconds.'];
    const isLate = (time: number): boolean => time >= 18 * HOUR && time < DAY;
    const isEarly = (time: number): boolean => time < 6 * HOUR;
    const passesMidnight =
      !this.#isDated && times.some(isLate) && times.some(isEarly) && times.every((t) => isLate(t) || isEarly(t));
    if (passesMidnight) times.forEach((time, row) => (times[row] = isEarly(time) ? time + DAY : time));
    if (!this.#isDated && !passesMidnight && times.some((time) => time < HOUR)) return [];
    return [...(passesMidnight ? ['The clock times were taken to pass midnight.'] : []), countFromEarliest(times, 1e6)];
  }
}

/** In place, to the nearest tick. Gives a note that says so. */
export function countFromEarliest(times: Float64Array, ticksPerSecond: number): string {
  const earliest = times.reduce((least, time) => Math.min(least, time), Infinity);
  times.forEach((time, row) => (times[row] = Math.round((time - earliest) * ticksPerSecond) / ticksPerSecond));
  return 'The clock times count from the earliest, which is 0 s.';
}

/** Days since 1970, read year first, day first and month first; undefined where that gives no date. */
function daysOf(date: string): (number | undefined)[] {
  const month = MONTHS.findIndex((name) => date.toLowerCase().includes(name)) + 1;
  const [ofMonth, year] = date.match(/\d+/g) ?? [];
  const [, a = '', mark, b, c] = DATE.exec(month ? `${ofMonth}.${month}.${year}` : date) ?? [];
  const day = (y: number, m: number, d: number): number | undefined => {
    const moment = new Date(Date.UTC(y < 100 ? y + 2000 : y, m - 1, d));
    return moment.getUTCMonth() === m - 1 && moment.getUTCDate() === d ? +moment / 1000 / DAY : undefined;
  };
  if (a.length === 4) return [day(+a, +b, +c), undefined, undefined];
  return [undefined, day(+c, +b, +a), mark === '.' ? undefined : day(+c, +a, +b)];
}
