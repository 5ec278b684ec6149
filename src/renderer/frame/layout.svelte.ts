/** Screen pixels, as the user has dragged them. */
export const layout = $state({ timelineHeight: Math.round(Math.max(150, innerHeight * 0.2)) });
