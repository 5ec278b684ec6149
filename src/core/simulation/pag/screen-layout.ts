// Where the kernel of assembly/screen.ts, which compiles this file too, finds its numbers. Each is four bytes.

export const MOST_CANDIDATES = 128;
/** Any further neighbours are left out, which only makes a bound less tight. */
export const MOST_NEIGHBOURS = 48;
/** The points by which an example's future is sampled. */
export const OUTLOOK_POINTS = 5;
/**
 * For each neighbour: x and y from the agent, velocity x and y, the distance to keep, how much that matters, and the
 * metres by which the agent would keep it by going straight on.
 */
export const FIELDS = 7;
export const LEEWAY = 6;
/** For each example: its speed, its outlook as forward and left, and the same as range and bearing. */
export const ROW = 1 + 4 * OUTLOOK_POINTS;

// Byte addresses. The first four describe the candidates, and the kernel answers in the fifth.
export const EXAMPLES = 16;
export const HANDICAPS = EXAMPLES + 4 * MOST_CANDIDATES;
export const STRIDES = HANDICAPS + 4 * MOST_CANDIDATES;
export const SWERVES = STRIDES + 4 * MOST_CANDIDATES;
export const BOUNDS = SWERVES + 4 * MOST_CANDIDATES;
export const PATHS = BOUNDS + 4 * MOST_CANDIDATES;
export const TIMES = PATHS + 32 * OUTLOOK_POINTS;
export const NEIGHBOURS = TIMES + 4 * OUTLOOK_POINTS;
export const TABLE = NEIGHBOURS + 4 * FIELDS * MOST_NEIGHBOURS;
