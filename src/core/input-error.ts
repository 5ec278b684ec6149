/** A fault in what the user gave. Its message is one sentence with the cause and the cure, and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Looks up a name that the user gave in a registry of formats, models or the like. */
export function registered<T>(registry: Record<string, T>, name: string, what: string): T {
  if (Object.hasOwn(registry, name)) return registry[name];
  throw new InputError(`There is no ${what} "${name}"; choose from ${Object.keys(registry).join(', ')}.`);
}
