import type { ReactNode } from "react";
import {
  CORE_NUTRIENT_NAMES,
  EXTRA_NUTRIENT_NAMES,
} from "../../../lib/food/nutrients/nutrients.ts";
import type { NutritionTableFragment } from "../../api/index.ts";
import {
  BASIS_LABELS,
  EXTRAS_TITLE,
  findNutrient,
  type NutrientName,
  NUTRIENTS,
} from "../../components/label/nutrients.ts";
import {
  formatAmount,
  formatReferencePercent,
  roundAmount,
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

function referenceColumn(table: NutritionTableFragment): Column<NutrientName> {
  return {
    header: "Daily reference",
    kind: "number",
    cell(row) {
      const percent = findNutrient(table.values, row)?.dailyReferencePercent;
      return percent != null && formatReferencePercent(percent);
    },
  };
}

/** A longer list starts folded, so that it does not bury the rest of the page. */
const MAX_UNFOLDED_EXTRAS = 8;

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

  const nameColumn: Column<NutrientName> = {
    header: "Nutrient",
    cell: (row) => (
      <span className={NUTRIENTS[row].isIndented ? "nutrient-part" : undefined}>
        {NUTRIENTS[row].label}
      </span>
    ),
  };
  const sourceColumn: Column<NutrientName> = { header: "Source", kind: "number", cell: sourceOf };
  const servingColumn = !!serving && { ...amountsColumn(serving), isWideOnly: true };
  const extras = EXTRA_NUTRIENT_NAMES.filter(isShown);

  return (
    <>
      <Table
        label={TABLE_LABELS[name]}
        rows={table ? CORE_NUTRIENT_NAMES.filter(isShown) : []}
        rowKey={(row) => row}
        empty="No source gives its nutrition as sold."
        columns={[nameColumn, !!table && amountsColumn(table), servingColumn, sourceColumn]}
      />
      {table?.failedChecks.map(({ level, message }) => (
        <Notice key={message} tone={level === "ERROR" ? "danger" : "warning"}>
          {message}
        </Notice>
      ))}
      {table && extras.length > 0 && (
        <details open={extras.length <= MAX_UNFOLDED_EXTRAS}>
          <summary>
            {EXTRAS_TITLE} ({extras.length})
          </summary>
          <Table
            label={`${EXTRAS_TITLE}${name === "nutrition" ? "" : ", as prepared"}`}
            rows={extras}
            rowKey={(row) => row}
            empty="No source gives any."
            columns={[nameColumn, amountsColumn(table), referenceColumn(table), sourceColumn]}
          />
        </details>
      )}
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
