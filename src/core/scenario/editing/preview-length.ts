/** Seconds. A preview of a longer run shows only this much of it. */
export const LONGEST_PREVIEW = 600;
