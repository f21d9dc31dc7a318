/** Rounds to a tenth below 10, and to a whole number above. */
export function rounded(amount: number | null | undefined): number | null {
  return amount == null ? null : Number(amount.toFixed(amount < 10 ? 1 : 0));
}
