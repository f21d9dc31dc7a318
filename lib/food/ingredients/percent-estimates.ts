import { clamp, sum } from "../../base/index.ts";

/** What is known of one ingredient's amount, in percent of the product. */
export interface AmountHint {
  printed: number | null;
  /** No recipe holds more of it, as with salt or a colour. */
  ceiling: number;
}

interface Range {
  least: number;
  most: number;
}

/** The least that the figures after each ingredient allow, and the most that those before it do. */
function rangesByOrder(hints: readonly AmountHint[], total: number): Range[] {
  let most = total;
  const ranges = hints.map(({ printed, ceiling }, index) => {
    most = printed ?? Math.min(most, total / (index + 1), index > 0 ? ceiling : total);
    return { least: printed ?? 0, most };
  });
  let least = 0;
  for (const [index, range] of [...ranges.entries()].reverse()) {
    least = hints[index]?.printed ?? least;
    range.least = least;
    range.most = Math.max(range.most, least);
  }
  return ranges;
}

/**
 * Estimates each ingredient's share of `total` from the printed figures and the falling order, much
 * as Open Food Facts does: each in turn takes the middle of the range that is still open to it.
 */
export function estimatePercents(hints: readonly AmountHint[], total: number): number[] {
  const ranges = rangesByOrder(hints, total);
  const later: Range = {
    least: sum(ranges.map(({ least }) => least)),
    most: sum(ranges.map(({ most }) => most)),
  };
  let left = total;
  let previous = total;
  return ranges.map((range, index) => {
    later.least -= range.least;
    later.most -= range.most;
    const most = Math.max(range.least, Math.min(range.most, previous, left - later.least));
    const evenShare = (left - later.least) / (ranges.length - index);
    const least = clamp(Math.max(left - later.most, evenShare), range.least, most);
    const estimate = hints[index]?.printed ?? clamp((least + most) / 2, 0, Math.max(0, left));
    left -= estimate;
    previous = estimate;
    return estimate;
  });
}
