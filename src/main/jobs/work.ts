import type { Progress } from '../../core/progress.ts';
import { runTask, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';

/** How an action gets long work done. An action writes to the project only after its last `run` has returned. */
export interface Work {
  /** Throws once the work is cancelled. */
  run<Name extends TaskName>(name: Name, input: TaskInput<Name>): Promise<TaskOutput<Name>>;
  progress: Progress;
  signal: AbortSignal;
}

/** For the command line, which has no window to keep responsive, and is cancelled by ending the process. */
export function workOnThisThread(progress: Progress): Work {
  return {
    run: (name, input) => runTask(name, input, progress, () => undefined),
    progress,
    signal: new AbortController().signal,
  };
}
