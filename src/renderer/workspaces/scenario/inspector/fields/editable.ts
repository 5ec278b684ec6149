/** Looks like the value, for a form to bind to. Setting a field leaves the value alone and reports the change. */
export function editable<T extends object>(read: () => T, report: (fields: Partial<T>) => void): T {
  return new Proxy({} as T, {
    get: (_, key) => read()[key as keyof T],
    set(_, key, value) {
      report({ [key]: value } as Partial<T>);
      return true;
    },
  });
}

/** The same for a value that is replaced as a whole. */
export function editablePart<T extends object>(value: T, replace: (value: T) => void): T {
  return editable(
    () => value,
    (fields) => replace({ ...value, ...fields }),
  );
}
