import { messageOf } from '../../core/input-error.ts';

interface Notice {
  id: number;
  tone: 'info' | 'warning' | 'error';
  text: string;
}

/** Thrown out of a job that the user cancelled. It is no fault, so it is never shown. */
export class Cancelled extends Error {}

/** Milliseconds. Warnings and errors stay until they are dismissed. */
const INFO_TIME = 4000;
const MOST_SHOWN = 3;

class Notices {
  list = $state.raw<Notice[]>([]);
  #lastId = 0;

  show(text: string, tone: Notice['tone'] = 'info'): void {
    const id = ++this.#lastId;
    const kept = this.list.filter((notice) => notice.text !== text && notice.tone !== 'info');
    this.list = [...kept, { id, tone, text }].slice(-MOST_SHOWN);
    if (tone === 'info') setTimeout(() => this.dismiss(id), INFO_TIME);
  }

  dismiss(id: number): void {
    this.list = this.list.filter((notice) => notice.id !== id);
  }

  report(error: unknown): void {
    if (!(error instanceof Cancelled)) this.show(messageOf(error), 'error');
  }
}

export const notices = new Notices();

/** For an action that has no form of its own in which to show a failure. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notices.report(error);
  }
}
