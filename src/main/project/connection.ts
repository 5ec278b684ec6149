import Database from 'better-sqlite3';

/** Milliseconds to wait while another process writes. */
export const PATIENCE = 30_000;

export function connect(file: string, { readonly = false } = {}): Database.Database {
  const database = new Database(file, { readonly, timeout: PATIENCE });
  database.pragma('trusted_schema = OFF');
  return database;
}

export function withConnection<T>(
  file: string,
  options: { readonly?: boolean },
  use: (database: Database.Database) => T,
): T {
  const database = connect(file, options);
  try {
    return use(database);
  } finally {
    database.close();
  }
}
