/**
 * A fused loop does not update its cursors for each item. That is safe because users can reach a
 * cursor only through the object they hold, and that object first calls `settle`, which brings the
 * fields of the running loop's cursors up to date.
 */
export const lease: { settle: (() => void) | undefined } = { settle: undefined };
