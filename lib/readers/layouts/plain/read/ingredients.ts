import { numberOf, removeFloatNoise, sum } from "../../../../base/index.ts";
import { splitAmount } from "../../../values/amounts.ts";
import type { Column } from "../layout.ts";
import type { Cells } from "./cells.ts";

const SIGNS = { LESS_THAN: "<", MORE_THAN: ">", ABOUT: "", TRACES: "" };

interface Share {
  sign: string;
  percent: number;
  isBare: boolean;
}

function shareIn(cells: Cells, column: Column | undefined): Share | undefined {
  const text = column && cells.textIn(column);
  if (!column || text === undefined) {
    return undefined;
  }
  const { qualifier, number, unit } = splitAmount(text) ?? {};
  const percent = numberOf(number);
  if (percent === undefined || percent < 0 || percent > 100 || (unit !== "" && unit !== "%")) {
    return cells.refuse(column, "is not a percentage");
  }
  return percent === 0
    ? undefined
    : { sign: qualifier ? SIGNS[qualifier] : "", percent, isBare: unit === "" };
}

/** Joins numbered ingredients into a list such as "carrots 50%, leeks 20%". */
export function numberedIngredientsOf(cells: Cells): string | undefined {
  const percentColumns = cells.columns("ingredient_percent");
  const items = cells
    .columns("ingredient")
    .toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0))
    .flatMap((column) => {
      const name = cells.textIn(column)?.replace(/,$/, "");
      const percentColumn = percentColumns.find(({ number }) => number === column.number);
      return name
        ? { name, share: cells.optionally(() => shareIn(cells, percentColumn), "It is left out.") }
        : [];
    });
  // A spreadsheet saves 50% as 0.5, unless it saves cells as it shows them.
  const total = sum(items.map(({ share }) => (share?.isBare ? share.percent : NaN)));
  const factor = Math.abs(total - 1) < 0.011 ? 100 : 1;
  const texts = items.map(({ name, share }) =>
    share ? `${name} ${share.sign}${removeFloatNoise(share.percent * factor)}%` : name,
  );
  return texts.length > 0 ? texts.join(", ") : undefined;
}
