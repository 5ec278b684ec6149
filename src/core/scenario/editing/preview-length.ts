/** Seconds. A preview of a longer run shows only this much of it. */
export const LONGEST_PREVIEW = 600;
/** The preview of a large crowd stops sooner, at so many rows, as the page holds all of them. */
export const MOST_PREVIEW_ROWS = 1e6;
