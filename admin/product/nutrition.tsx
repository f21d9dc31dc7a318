import type { ReactNode } from "react";
import type { NutritionTableFragment } from "../api/index.ts";
import { Badge, Card, type Column, formatNumber, Notice, Section, Table, UNKNOWN } from "../ui/index.ts";
import { BASIS_NAMES, hedged, type NutrientRow, NUTRIENTS } from "./nutrients.ts";
import { fieldOf, type ProductProps } from "./product.ts";
import { SourceBadge } from "./source-badge.tsx";

type Amount = NutritionTableFragment["values"][number];

function amountIn(table: NutritionTableFragment, row: NutrientRow): Amount | undefined {
  return table.values.find(({ nutrient }) => nutrient === row.nutrient);
}

function amountsColumn(table: NutritionTableFragment): Column<NutrientRow> {
  return {
    header: BASIS_NAMES[table.basis],
    kind: "number",
    cell(row) {
      const found = amountIn(table, row);
      if (!found) {
        return <span className="muted">{UNKNOWN}</span>;
      }
      const { amount, unit, qualifier, isImpossible } = found;
      const text = hedged(formatNumber(Number(amount.toPrecision(4)), unit), qualifier);
      return isImpossible ? <Badge tone="danger">{text}, impossible</Badge> : text;
    },
  };
}

interface TableProps extends ProductProps {
  name: "nutrition" | "preparedNutrition";
}

function NutritionTable({ product, name }: TableProps): ReactNode {
  const table = product[name];
  const serving = name === "nutrition" && table?.basis !== "PER_SERVING" && product.nutritionPerServing;

  function sourceOf(row: NutrientRow): ReactNode {
    const path = `${name}.${row.key}`;
    if (fieldOf(product, path)) {
      return <SourceBadge product={product} path={path} />;
    }
    return table && amountIn(table, row)?.isDerived && <small>Worked out</small>;
  }

  return (
    <>
      <Table
        label={name === "nutrition" ? "Nutrition" : "Nutrition as prepared"}
        rows={table ? NUTRIENTS.filter((row) => row.isOnEveryLabel || amountIn(table, row)) : []}
        rowKey={({ key }) => key}
        empty="No source gives its nutrition as sold."
        columns={[
          {
            header: "Nutrient",
            cell: ({ label, isPart }) => <span className={isPart ? "nutrient-part" : undefined}>{label}</span>,
          },
          !!table && amountsColumn(table),
          !!serving && { ...amountsColumn(serving), isMinor: true },
          { header: "Source", kind: "number", cell: sourceOf },
        ]}
      />
      {table?.failedChecks.map(({ level, message }) => (
        <Notice key={message} tone={level === "ERROR" ? "danger" : "warning"}>{message}</Notice>
      ))}
    </>
  );
}

export function NutritionCard({ product }: ProductProps): ReactNode {
  return (
    <Card title="Nutrition">
      <NutritionTable product={product} name="nutrition" />
      {product.preparedNutrition && (
        <Section title="As prepared">
          <NutritionTable product={product} name="preparedNutrition" />
        </Section>
      )}
    </Card>
  );
}
