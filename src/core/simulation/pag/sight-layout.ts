// Where the kernel of assembly/sight.ts, which compiles this file too, finds its numbers. Each is four bytes.

/** The most that the settings of perception allow, and that `Neighbours` holds. */
export const MOST_RAYS = 128;
export const MOST_COEFFICIENTS = 16;
export const MOST_PEOPLE = 4096;

// Byte addresses.
export const RAY_FORWARD = 16;
export const RAY_LEFT = RAY_FORWARD + 4 * MOST_RAYS;
export const DISTANCES = RAY_LEFT + 4 * MOST_RAYS;
/** A row of `MOST_RAYS` for each coefficient. */
export const BASIS = DISTANCES + 4 * MOST_RAYS;
export const PATTERN = BASIS + 4 * MOST_RAYS * MOST_COEFFICIENTS;
/** x and y of each, from the one who looks. */
export const PEOPLE = PATTERN + 4 * MOST_COEFFICIENTS;
/** The kernel's own: forward, left and the square of the tangent, for each who may be in view. */
export const IN_VIEW = PEOPLE + 8 * MOST_PEOPLE;
export const END = IN_VIEW + 12 * (MOST_PEOPLE + 1);
