// The entry point of each worker thread.
import type { MessagePort } from 'node:worker_threads';
import { InputError } from '../../core/input-error.ts';
import type { SessionOrder } from '../server/session-thread.ts';
import { runTask, type TaskInput, type TaskName } from './tasks.ts';

export interface Order {
  name: TaskName;
  input: TaskInput<TaskName>;
  port: MessagePort;
}

export type Report = { done: number; phase: string } | { partial: unknown };

/** An error's class does not cross threads, so a fault in the input is returned rather than thrown. */
export type Outcome = { output: unknown } | { fault: string };

/** Milliseconds. */
const REPORT_INTERVAL = 80;

export default async function work({ name, input, port }: Order): Promise<Outcome> {
  const send = (report: Report): void => port.postMessage(report);
  let reported = -Infinity;
  const progress = (done: number, phase: string): void => {
    if (performance.now() - reported < REPORT_INTERVAL) return;
    reported = performance.now();
    send({ done, phase });
  };
  try {
    return { output: await runTask(name, input, progress, (partial) => send({ partial })) };
  } catch (error) {
    if (error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

/** What the thread of a simulation server's session does in place of tasks. */
export async function hostSession(order: SessionOrder): Promise<string> {
  return (await import('../server/session-thread.ts')).hostSession(order);
}
