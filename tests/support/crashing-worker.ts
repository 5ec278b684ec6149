// Stands in for the worker. The task's input says how it goes wrong.
const FATES: Record<string, () => unknown> = {
  none: () => ({ output: 'done' }),
  throws: () => JSON.parse('{'),
  'throws outside the task': () =>
    new Promise(() =>
      setImmediate(() => {
        throw new Error('stray');
      }),
    ),
  exits: () => process.exit(3),
};

export default ({ input }: { input: string }) => FATES[input]();
