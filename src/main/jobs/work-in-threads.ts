import type { Progress } from '../../core/progress.ts';
import { JobBoard } from './job-board.ts';
import type { Work } from './work.ts';

/** For a command whose tasks should run side by side. */
export async function workInThreads<T>(
  workerPath: string,
  progress: Progress,
  action: (work: Work) => Promise<T>,
): Promise<T> {
  const board = new JobBoard(workerPath, (event) => event.type === 'job' && progress(event.job.done, event.job.phase));
  try {
    return (await board.result(board.start('Command', action).job)) as T;
  } finally {
    await board.close();
  }
}
