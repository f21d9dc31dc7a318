/** Returns a quantile, such as the median for a `share` of 0.5. An empty list gives 0. */
export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? 0;
}
