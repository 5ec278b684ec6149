// JuPedSim's database of trajectories: someone else's file, and no part of a project.
import Database from 'better-sqlite3';
import { count } from '../../core/facts.ts';
import { LIMITS } from '../../core/formats/limits.ts';
import type { FileContent } from '../../core/formats/trajectories/format.ts';
import { type JupedsimRun, readJupedsim } from '../../core/formats/trajectories/jupedsim.ts';
import { InputError } from '../../core/input-error.ts';

/** Opens it read-only. JuPedSim's own reader converts an older version in place. */
export function readJupedsimFile(path: string): FileContent {
  let database: Database.Database | undefined;
  try {
    database = new Database(path, { readonly: true, fileMustExist: true });
    database.pragma('trusted_schema = OFF');
    return readTables(database);
  } catch (error) {
    if (!(error instanceof Database.SqliteError)) throw error;
    const cure = /BUSY|LOCKED/.test(error.code)
      ? 'wait for the simulation to end'
      : 'copy it again, once the simulation has ended';
    throw new InputError(`the database cannot be read (${error.message}); ${cure}.`);
  } finally {
    database?.close();
  }
}

function readTables(database: Database.Database): FileContent {
  // Plain tables and columns only: a view or a generated column is a program, which might never end.
  const storedColumns = database
    .prepare<[string], string>(
      `SELECT lower(field.name) FROM pragma_table_list(?) AS list, pragma_table_xinfo(list.name) AS field
       WHERE list.type = 'table' AND field.hidden = 0`,
    )
    .pluck();
  const has = (table: string, ...columns: string[]): boolean =>
    columns.every((name) => storedColumns.all(table).includes(name));
  const all = <Row>(sql: string): Row[] => database.prepare<[], Row>(sql).raw().all();

  if (!has('trajectory_data', 'frame', 'id', 'pos_x', 'pos_y'))
    throw new InputError("this database has no table trajectory_data like JuPedSim's; export its tracks as CSV.");
  const [[rowCount]] = all<[number]>('SELECT count(*) FROM trajectory_data');
  if (rowCount > LIMITS.lines)
    throw new InputError(`there are more than ${count(LIMITS.lines)} rows; write fewer frames, or a shorter run.`);
  const metadata = has('metadata', 'key', 'value')
    ? all<[string, string]>('SELECT key, CAST(value AS TEXT) FROM metadata')
    : [];
  const areas = has('geometry', 'wkt') ? all<[unknown]>('SELECT DISTINCT wkt FROM geometry').flat().map(String) : [];
  const orientation = has('trajectory_data', 'ori_x', 'ori_y') ? ', ori_x, ori_y' : '';
  const select = database
    .prepare<[], unknown[]>(`SELECT frame, id, pos_x, pos_y${orientation} FROM trajectory_data`)
    .raw();
  return readJupedsim({ metadata: new Map(metadata), areas, rows: { [Symbol.iterator]: () => select.iterate() } });
}

const VERSION_2 = `
  CREATE TABLE trajectory_data (frame INTEGER NOT NULL, id INTEGER NOT NULL,
    pos_x REAL NOT NULL, pos_y REAL NOT NULL, ori_x REAL NOT NULL, ori_y REAL NOT NULL);
  CREATE TABLE metadata (key TEXT NOT NULL UNIQUE PRIMARY KEY, value TEXT NOT NULL);
  CREATE TABLE geometry (hash INTEGER NOT NULL, wkt TEXT NOT NULL);
  CREATE UNIQUE INDEX geometry_hash ON geometry (hash);
  CREATE TABLE frame_data (frame INTEGER NOT NULL, geometry_hash INTEGER NOT NULL);
  CREATE INDEX frame_id_idx ON trajectory_data (frame, id);`;

/** The bytes of a file of version 2, which both JuPedSim and PedPy read. */
export function jupedsimBytes({ fps, area, bounds, frames, rows }: JupedsimRun): Uint8Array {
  const database = new Database(':memory:');
  try {
    database.exec(VERSION_2);
    const insert = (table: string, columns: number): Database.Statement =>
      database.prepare(`INSERT INTO ${table} VALUES (${Array(columns).fill('?').join()})`);
    const [addFact, addFrame, addRow] = [insert('metadata', 2), insert('frame_data', 2), insert('trajectory_data', 6)];
    const facts = { version: 2, fps, xmin: bounds.minX, xmax: bounds.maxX, ymin: bounds.minY, ymax: bounds.maxY };
    const areaKey = 1;
    database.transaction(() => {
      for (const [key, value] of Object.entries(facts)) addFact.run(key, String(value));
      insert('geometry', 2).run(areaKey, area);
      for (let frame = 0; frame < frames; frame++) addFrame.run(frame, areaKey);
      for (const { frame, id, x, y, vx, vy } of rows) {
        const speed = Math.hypot(vx, vy) || 1;
        addRow.run(frame, Number(id), x, y, vx / speed, vy / speed);
      }
    })();
    return database.serialize();
  } finally {
    database.close();
  }
}
