/** What a file of tracks may hold. A day of a busy station at 10 rows a second is some 20 million rows. */
export const LIMITS = {
  bytes: 2e9,
  lines: 25e6,
  people: 1e6,
  columns: 1000,
  idLength: 200,
  /** Far beyond any map grid in millimetres, and small enough that squares stay exact to the centimetre. */
  coordinate: 1e11,
  /** Milliseconds since 1970 are well within it. */
  time: 1e14,
} as const;
