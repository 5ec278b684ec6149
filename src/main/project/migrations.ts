/**
 * Step n takes a file from format version n to n + 1. A released step never changes: add another.
 * docs/formats/project.md describes the tables.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE items (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     kind TEXT NOT NULL,
     name TEXT NOT NULL,
     created TEXT NOT NULL,
     revision INTEGER NOT NULL,
     deleted INTEGER NOT NULL,
     details TEXT NOT NULL
   ) STRICT;
   CREATE TABLE inputs (
     item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
     position INTEGER NOT NULL,
     role TEXT NOT NULL,
     input INTEGER NOT NULL,
     name TEXT NOT NULL,
     revision INTEGER NOT NULL,
     PRIMARY KEY (item, position)
   ) STRICT;
   CREATE TABLE blobs (
     item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
     part TEXT NOT NULL,
     sequence INTEGER NOT NULL,
     data BLOB NOT NULL,
     PRIMARY KEY (item, part, sequence)
   ) STRICT;
   CREATE TABLE entries (
     item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
     key TEXT NOT NULL,
     stamp TEXT NOT NULL,
     value TEXT NOT NULL,
     PRIMARY KEY (item, key)
   ) STRICT;
   CREATE TABLE history (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     label TEXT NOT NULL,
     undone INTEGER NOT NULL,
     changes TEXT NOT NULL
   ) STRICT;`,
  // The same tables. The number keeps away an older Footfall, which would drop the tags, groups and roads as it edits.
  '',
];
