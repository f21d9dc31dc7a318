import type { ReactNode } from "react";
import { Card, humanise, Table } from "../../components/ui/index.ts";
import type { Product, ProductProps } from "./product.ts";

type DerivedValue = Product["derivedValues"][number];

const BASES: Record<DerivedValue["basis"], string> = {
  INGREDIENTS: "The ingredients",
  ADDITIVES: "The listed additives",
  SOURCE_CATEGORIES: "The sources' categories",
  CATEGORY: "The category",
  NAME: "The name",
  NUTRITION: "The nutrition table",
  PACK_SIZE: "The pack size",
};

function describe({ field, value }: DerivedValue, product: Product): [label: string, text: string] {
  switch (field) {
    case "category":
      return ["Category", product.category?.name ?? humanise(String(value))];
    case "isDrink":
      return ["Drink", value ? "Yes" : "No"];
    case "scores.novaGroup":
      return ["NOVA group", String(value)];
    case "ingredients.fruitVegetablesLegumes":
      return ["Fruit, vegetables and legumes", `${Math.round(Number(value))}%`];
    default:
      return [humanise(field), humanise(String(value))];
  }
}

function evidenceInWords({ basis, evidence }: DerivedValue, product: Product): string {
  if (basis === "CATEGORY") {
    return product.category?.name ?? "";
  }
  const words =
    basis === "SOURCE_CATEGORIES"
      ? evidence.map((tag) => tag.replace(/^[a-z]{2}:/, "").replaceAll("-", " "))
      : evidence;
  return words.join(", ") || "none is listed";
}

export function DerivedValuesCard({ product }: ProductProps): ReactNode {
  return (
    <Card title="Derived values">
      <p className="muted">No source states these. A stated value replaces a derived one.</p>
      <Table
        label="Derived values"
        rows={product.derivedValues}
        rowKey={({ field }) => field}
        empty="Nothing is derived."
        columns={[
          {
            header: "Field",
            cell: (each) => <span className="muted">{describe(each, product)[0]}</span>,
          },
          { header: "Value", cell: (each) => describe(each, product)[1] },
          {
            header: "Worked out from",
            cell: (each) => (
              <span className="wrap-anywhere">
                {BASES[each.basis]}: {evidenceInWords(each, product)}
              </span>
            ),
          },
        ]}
      />
    </Card>
  );
}
