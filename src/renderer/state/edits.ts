let last: Promise<unknown> = Promise.resolve();
const finishers = new Set<() => void>();

/** Requests can overtake each other. Edits and undos wait in this line, so the file gets them in the user's order. */
export const edits = {
  pending: 0,
  inTurn<T>(change: () => Promise<T>): Promise<T> {
    edits.pending++;
    const done = last.then(change).finally(() => edits.pending--);
    last = done.catch(() => undefined);
    return done;
  },
  /** For an edit that takes several steps, such as an open interval: `finish` makes it as far as it has come. */
  beforeLeaving(finish: () => void): () => void {
    finishers.add(finish);
    return () => finishers.delete(finish);
  },
  finishBegun(): void {
    for (const finish of finishers) finish();
  },
  /** Whatever closes the project, or goes on in another, waits for every edit that was begun. */
  leaving<T>(leave: () => Promise<T>): Promise<T> {
    edits.finishBegun();
    return edits.inTurn(leave);
  },
};
