import type { ReactNode } from "react";
import type { NutritionTableFragment } from "../../api/index.ts";
import {
  BASIS_LABELS,
  findNutrient,
  NUTRIENT_NAMES,
  type NutrientName,
  NUTRIENTS,
} from "../../components/label/nutrients.ts";
import { formatAmount } from "../../components/label/nutrition-values.ts";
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

/** Rounds to three figures, as converted amounts have more digits than anyone measured. */
function roundAmount(amount: number): number {
  return amount >= 100 ? Math.round(amount) : Number(amount.toPrecision(3));
}

function amountsColumn(table: NutritionTableFragment): Column<NutrientName> {
  return {
    header: `Per ${BASIS_LABELS[table.basis]}`,
    kind: "number",
    cell(row) {
      const found = findNutrient(table.values, row);
      if (!found) {
        return <span className="muted">{UNKNOWN}</span>;
      }
      const { amount, unit, qualifier, isImpossible } = found;
      const formatted = formatAmount(roundAmount(amount), qualifier);
      const text = qualifier === "TRACES" ? formatted : `${formatted} ${unit}`;
      return isImpossible ? <Badge tone="danger">{text}, impossible</Badge> : text;
    },
  };
}

const TABLE_LABELS = {
  nutrition: "Nutrition",
  preparedNutrition: "Nutrition as prepared",
  estimatedNutrition: "Estimated nutrition",
};

interface TableProps extends ProductProps {
  name: keyof typeof TABLE_LABELS;
}

function NutritionTable({ product, name }: TableProps): ReactNode {
  const table = product[name];
  const serving =
    name === "nutrition" && table?.basis !== "PER_SERVING" && product.nutritionPerServing;

  function isShown(row: NutrientName): boolean {
    const isExpected = NUTRIENTS[row].isAlwaysShown && name !== "estimatedNutrition";
    return isExpected || findNutrient(table?.values, row) !== undefined;
  }

  function sourceOf(row: NutrientName): ReactNode {
    const path = `${name}.${row}`;
    if (fieldOf(product, path)) {
      return <SourceBadge product={product} path={path} />;
    }
    return findNutrient(table?.values, row)?.isDerived && <small>Worked out</small>;
  }

  return (
    <>
      <Table
        label={TABLE_LABELS[name]}
        rows={table ? NUTRIENT_NAMES.filter(isShown) : []}
        rowKey={(row) => row}
        empty="No source gives its nutrition as sold."
        columns={[
          {
            header: "Nutrient",
            cell: (row) => (
              <span className={NUTRIENTS[row].isIndented ? "nutrient-part" : undefined}>
                {NUTRIENTS[row].label}
              </span>
            ),
          },
          !!table && amountsColumn(table),
          !!serving && { ...amountsColumn(serving), isWideOnly: true },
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
      {product.estimatedNutrition && (
        <Section title="Estimated, not on the label">
          <p className="muted">
            A source worked these out from the ingredients. No score uses them.
          </p>
          <NutritionTable product={product} name="estimatedNutrition" />
        </Section>
      )}
    </Card>
  );
}
