import type { ReactNode } from "react";
import { EXTRA_NUTRIENT_NAMES } from "../../../lib/food/nutrients/nutrients.ts";
import { type ExtraTotalFragment, graphql } from "../../api/index.ts";
import { EXTRAS_TITLE, findNutrient, NUTRIENTS } from "../../components/label/nutrients.ts";
import {
  formatAmount,
  formatReferencePercent,
  roundAmount,
} from "../../components/label/nutrition-values.ts";
import { Card, Table } from "../../components/ui/index.ts";

graphql(`
  fragment ExtraTotal on ExtraNutrientTotal {
    nutrient
    amount
    unknownEntries
    dailyReferencePercent
  }
`);

/** The day's vitamins, minerals and the like, as far as any entry states them. */
export function ExtraTotalsCard({ totals }: { totals: readonly ExtraTotalFragment[] }): ReactNode {
  const rows = EXTRA_NUTRIENT_NAMES.flatMap((name) => {
    const total = findNutrient(totals, name);
    return total?.amount == null ? [] : { ...NUTRIENTS[name], ...total, amount: total.amount };
  });
  if (rows.length === 0) {
    return null;
  }
  return (
    <Card title={EXTRAS_TITLE}>
      <Table
        label={EXTRAS_TITLE}
        rows={rows}
        rowKey={({ nutrient }) => nutrient}
        empty="No entry states any."
        columns={[
          { header: "Nutrient", cell: ({ label }) => label },
          {
            header: "So far",
            kind: "number",
            cell: ({ amount, unit, unknownEntries }) =>
              `${unknownEntries > 0 ? "At least " : ""}${formatAmount(roundAmount(amount))} ${unit}`,
          },
          {
            header: "Of daily reference",
            kind: "number",
            cell: ({ dailyReferencePercent: percent }) =>
              percent != null && formatReferencePercent(percent),
          },
        ]}
      />
    </Card>
  );
}
