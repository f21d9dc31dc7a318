import type { ReactNode } from "react";
import type { PlannedBasketFragment, TallyFragment } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  capitalise,
  Card,
  formatCount,
  formatMoney,
  formatNumber,
  Table,
} from "../../components/ui/index.ts";
import { describeAmount } from "./labels.ts";

type Measure = [name: string, of: (basket: TallyFragment) => string];

const MEASURES: Measure[] = [
  ["Cost", ({ total }) => formatMoney(total)],
  ["Products", ({ lines }) => formatNumber(lines.length)],
  ["Goals met", ({ goals }) => `${goals.filter(({ isMet }) => isMet).length} of ${goals.length}`],
  ["Energy a day", ({ goals: [energy] }) => (energy ? describeAmount(energy) : "")],
  ["Weighted score", ({ weightedScore: score }) => formatNumber(score && Math.round(score))],
];

interface ComparisonProps {
  basket: TallyFragment;
  greedy: TallyFragment | null;
}

export function Comparison({ basket, greedy }: ComparisonProps): ReactNode {
  if (!greedy) {
    return null;
  }
  return (
    <Card title="Against a greedy shopper">
      <p className="muted">Who buys the best-scoring products until the money runs out.</p>
      <Table
        label="This basket and the greedy one"
        rows={MEASURES}
        rowKey={([name]) => name}
        columns={[
          { header: "Measure", cell: ([name]) => name },
          { header: "This basket", kind: "number", cell: ([, format]) => format(basket) },
          { header: "Greedy", kind: "number", cell: ([, format]) => format(greedy) },
        ]}
      />
      <details className="basket-collapsible">
        <summary>The greedy basket</summary>
        <ul className="bullets">
          {greedy.lines.map(({ product, quantity, allergyRisks }) => (
            <li key={product.id}>
              {quantity} × {nameOf(product)} <AllergyRisks of={{ allergyRisks }} />
            </li>
          ))}
        </ul>
      </details>
    </Card>
  );
}

export function LeftOut({ basket }: { basket: PlannedBasketFragment }): ReactNode {
  return (
    <Card title="Products left out">
      <p className="muted">{formatCount(basket.candidateCount, "product")} could be chosen from.</p>
      <Table
        label="Why products were left out"
        rows={basket.leftOut}
        rowKey={({ description }) => description}
        empty="None was left out."
        columns={[
          { header: "Reason", cell: ({ description }) => capitalise(description) },
          { header: "Products", kind: "number", cell: ({ count }) => formatNumber(count) },
        ]}
      />
    </Card>
  );
}
