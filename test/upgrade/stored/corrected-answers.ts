export interface CorrectedAnswer {
  release: string;
  /** How the failing test's line begins, such as `conflict 3: conflict.status was "OPEN"`. */
  difference: string;
  /** Why the release's answer was wrong, or was no stored fact. */
  reason: string;
}

/** A corrected wrong result is no break. Records are never edited, so each is listed here. */
export const CORRECTED_ANSWERS: CorrectedAnswer[] = [];
