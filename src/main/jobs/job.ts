export interface Job {
  id: number;
  label: string;
  state: 'running' | 'done' | 'failed' | 'cancelled';
  /** From 0 to 1, within the phase. */
  done: number;
  phase: string;
  error?: string;
}

export type JobEvent = { type: 'job'; job: Job } | { type: 'partial'; id: number; partial: unknown };

/** What a request for long work answers at once. `Result` is what `jobResult` will give. */
export interface Started<Result> {
  job: number;
  /** Never set: it only carries the type. */
  result?: Result;
}
