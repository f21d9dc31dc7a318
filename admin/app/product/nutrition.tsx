import type { ReactNode } from "react";
import type { NutritionBasis, NutritionTableFragment } from "../../api/index.ts";
import {
  constantOf,
  NUTRIENT_NAMES,
  type NutrientName,
  NUTRIENTS,
  typedAmount,
} from "../../components/label/nutrition-values.ts";
import {
  Badge,
  Card,
  type Column,
  Notice,
  Section,
  Table,
  UNKNOWN,
} from "../../components/ui/index.ts";
import { fieldOf, type ProductProps } from "./product.ts";
import { SourceBadge } from "./source-badge.tsx";

type Amount = NutritionTableFragment["values"][number];

const BASIS_NAMES: Record<NutritionBasis, string> = {
  PER_100G: "Per 100 g",
  PER_100ML: "Per 100 ml",
  PER_SERVING: "Per serving",
};

/** Those that a label indents, as parts of fat or of carbohydrates. */
const PARTS = new Set<NutrientName>([
  "saturatedFat",
  "transFat",
  "sugars",
  "fructose",
  "glucose",
  "lactose",
  "maltose",
  "sucrose",
  "polyols",
  "erythritol",
  "starch",
]);

/** Three figures, as amounts that were converted have more than anyone measured. */
function asOnALabel(amount: number): number {
  return amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3));
}

function amountIn(table: NutritionTableFragment, row: NutrientName): Amount | undefined {
  return table.values.find(({ nutrient }) => nutrient === constantOf(row));
}

function amountsColumn(table: NutritionTableFragment): Column<NutrientName> {
  return {
    header: BASIS_NAMES[table.basis],
    kind: "number",
    cell(row) {
      const found = amountIn(table, row);
      if (!found) {
        return <span className="muted">{UNKNOWN}</span>;
      }
      const { amount, unit, qualifier, isImpossible } = found;
      const typed = typedAmount(asOnALabel(amount), qualifier);
      const text = qualifier === "TRACES" ? typed : `${typed} ${unit}`;
      return isImpossible ? <Badge tone="danger">{text}, impossible</Badge> : text;
    },
  };
}

interface TableProps extends ProductProps {
  name: "nutrition" | "preparedNutrition";
}

function NutritionTable({ product, name }: TableProps): ReactNode {
  const table = product[name];
  const serving =
    name === "nutrition" && table?.basis !== "PER_SERVING" && product.nutritionPerServing;

  function sourceOf(row: NutrientName): ReactNode {
    const path = `${name}.${row}`;
    if (fieldOf(product, path)) {
      return <SourceBadge product={product} path={path} />;
    }
    return table && amountIn(table, row)?.isDerived && <small>Worked out</small>;
  }

  return (
    <>
      <Table
        label={name === "nutrition" ? "Nutrition" : "Nutrition as prepared"}
        rows={
          table
            ? NUTRIENT_NAMES.filter((row) => !NUTRIENTS[row].isRare || amountIn(table, row))
            : []
        }
        rowKey={(row) => row}
        empty="No source gives its nutrition as sold."
        columns={[
          {
            header: "Nutrient",
            cell: (row) => (
              <span className={PARTS.has(row) ? "nutrient-part" : undefined}>
                {NUTRIENTS[row].label}
              </span>
            ),
          },
          !!table && amountsColumn(table),
          !!serving && { ...amountsColumn(serving), isMinor: true },
          { header: "Source", kind: "number", cell: sourceOf },
        ]}
      />
      {table?.failedChecks.map(({ level, message }) => (
        <Notice key={message} tone={level === "ERROR" ? "danger" : "warning"}>
          {message}
        </Notice>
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
