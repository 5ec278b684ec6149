import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { MessageChannel } from 'node:worker_threads';
import { Tinypool } from 'tinypool';
import { InputError, messageOf } from '../../core/input-error.ts';
import type { Job, JobEvent, Started } from './job.ts';
import type { Work } from './work.ts';
import type { Order, Outcome, Report } from './worker.ts';

/** Milliseconds for which a result waits to be fetched, and an idle worker keeps its memory. */
const LINGER = 60_000;
/** Milliseconds for which a worker that has ended is given to say why. */
const LAST_WORDS = 200;

interface Posting {
  job: Job;
  abort: AbortController;
  result: Promise<unknown>;
}

/** A task's own complaints are returned, so whatever a worker throws is a crash. */
function crashFault(error: NodeJS.ErrnoException): Error {
  if (error?.code === 'ERR_WORKER_OUT_OF_MEMORY')
    return new InputError('The job ran out of memory, and the project is as it was; try it on less data.');
  console.error(error);
  return new InputError(`The job crashed (${messageOf(error)}), and the project is as it was; try it again.`);
}

/** The app's long work: each job runs its tasks in worker threads, reports progress and can be cancelled. */
export class JobBoard {
  readonly #pool: Tinypool;
  readonly #announce: (event: JobEvent) => void;
  readonly #explain: (error: unknown) => unknown;
  readonly #postings = new Map<number, Posting>();
  #lastId = 0;

  /** `explain` puts a failure into words. */
  constructor(workerPath: string, announce: (event: JobEvent) => void, explain = (error: unknown): unknown => error) {
    this.#announce = announce;
    this.#explain = explain;
    // At least four threads, so that a preview need not wait behind two long runs on a small machine.
    const maxThreads = Math.max(4, availableParallelism());
    this.#pool = new Tinypool({
      filename: pathToFileURL(workerPath).href,
      minThreads: 0,
      maxThreads,
      idleTimeout: LINGER,
    });
    // A worker that crashes between tasks harms no job, but unheard it would end the app.
    this.#pool.on('error', (error) => console.error(`An idle worker stopped: ${messageOf(error)}`));
  }

  start<Result>(label: string, action: (work: Work) => Promise<Result>): Started<Result> {
    const job: Job = { id: ++this.#lastId, label, state: 'running', done: 0, phase: 'Starting' };
    const abort = new AbortController();
    const update = (change: Partial<Job>): void => {
      if (job.state === 'running') this.#announce({ type: 'job', job: { ...Object.assign(job, change) } });
    };
    const result = action(this.#workFor(job.id, abort.signal, update)).catch((error) =>
      Promise.reject(this.#explain(error)),
    );
    // Only now, so that an action which refuses at once leaves no job running for ever.
    update({});
    this.#postings.set(job.id, { job, abort, result });
    void result
      .then(
        () => update({ state: 'done', done: 1 }),
        (error) => update(abort.signal.aborted ? { state: 'cancelled' } : { state: 'failed', error: messageOf(error) }),
      )
      .then(() => setTimeout(() => this.#postings.delete(job.id), LINGER).unref());
    return { job: job.id };
  }

  /** Those that are running or have just ended. */
  list(): Job[] {
    return [...this.#postings.values()].map(({ job }) => job);
  }

  /** Waits for the job to end. */
  async result(id: number): Promise<unknown> {
    const posting = this.#postings.get(id);
    if (!posting) throw new InputError('That job ended too long ago; start it again.');
    return posting.result.catch((error) => {
      throw posting.abort.signal.aborted ? new InputError('That job was cancelled.') : error;
    });
  }

  cancel(id: number): void {
    this.#postings.get(id)?.abort.abort();
  }

  cancelAll(): void {
    for (const id of this.#postings.keys()) this.cancel(id);
  }

  async close(): Promise<void> {
    this.cancelAll();
    await this.#pool.destroy();
  }

  #workFor(id: number, signal: AbortSignal, update: (change: Partial<Job>) => void): Work {
    const run = async (name: Order['name'], input: Order['input']): Promise<unknown> => {
      signal.throwIfAborted();
      const { port1, port2: port } = new MessageChannel();
      port1.on('message', (report: Report) =>
        'partial' in report ? this.#announce({ type: 'partial', id, ...report }) : update(report),
      );
      // The pool does not notice a worker that ends without an error, but its port closes.
      const lost = new AbortController();
      const giveUp = (): void => lost.abort(new Error('its worker ended'));
      port1.once('close', () => setTimeout(giveUp, LAST_WORDS).unref());
      try {
        const outcome: Outcome = await this.#pool
          .run({ name, input, port } satisfies Order, {
            signal: AbortSignal.any([signal, lost.signal]),
            transferList: [port],
          })
          .catch((error) => Promise.reject(signal.aborted ? error : crashFault(lost.signal.reason ?? error)));
        signal.throwIfAborted();
        if ('fault' in outcome) throw new InputError(outcome.fault);
        return outcome.output;
      } finally {
        port1.close();
      }
    };
    return { run: run as Work['run'], signal, progress: (done, phase) => update({ done, phase }) };
  }
}
