interface LeaseHolder {
  /** Brings the fields of the cursors it holds up to date. */
  settle(): void;
}

/**
 * A fused loop does not update its cursors for each item. That is safe because users can reach a
 * cursor only through the object they hold, and that object settles the lease first.
 */
export const lease: { holder: LeaseHolder | undefined } = { holder: undefined };
