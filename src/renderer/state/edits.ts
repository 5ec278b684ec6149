let last: Promise<unknown> = Promise.resolve();

/** Requests can overtake each other. Edits and undos wait in this line, so the file gets them in the user's order. */
export const edits = {
  pending: 0,
  inTurn<T>(change: () => Promise<T>): Promise<T> {
    edits.pending++;
    const done = last.then(change).finally(() => edits.pending--);
    last = done.catch(() => undefined);
    return done;
  },
};
