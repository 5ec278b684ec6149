/** The steps of a shared clock for which someone is there. */
export interface Stay {
  firstStep: number;
  steps: number;
}

/** One step of that clock. It is valid only until the next is asked for. */
export interface Tick {
  step: number;
  /** Indices of the stays, in order of arrival. */
  present: readonly number[];
  /** For each of those, the steps since they came. */
  ages: Int32Array;
  /** The share of everyone who has come. */
  done: number;
}

/** Goes through the steps at which anyone is there, and skips the rest. */
export function* sweep(stays: readonly Stay[]): Generator<Tick> {
  const arrivals = [...stays.keys()].sort((a, b) => stays[a].firstStep - stays[b].firstStep);
  const ages = new Int32Array(stays.length);
  let present: number[] = [];
  // Counted from `origin`, because a step so far from zero that adding one changes nothing would never end.
  for (let next = 0, origin = 0, now = 0; next < arrivals.length || present.length > 0; now++) {
    if (present.length === 0) [origin, now] = [stays[arrivals[next]].firstStep, 0];
    while (next < arrivals.length && stays[arrivals[next]].firstStep - origin <= now) present.push(arrivals[next++]);
    yield { step: origin + now, present, ages, done: next / arrivals.length };
    present = present.filter((stay) => ++ages[stay] < stays[stay].steps);
  }
}
