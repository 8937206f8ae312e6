export const EXIT = {
  ok: 0,
  /** Lint errors, or a document that failed. */
  failed: 1,
  couldNotStart: 2,
} as const;
