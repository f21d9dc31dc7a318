import type { BasketFragment, LineFragment } from "../../../api/index.ts";
import { describeAllergyRisks } from "../../../components/product/allergy-risk.tsx";
import { nameOf } from "../../../components/product/product-link.tsx";
import { describeAvoided } from "../labels.ts";

type Cell = string | number | null | undefined;

const COLUMNS: Record<string, (line: LineFragment, basket: BasketFragment) => Cell> = {
  "Food group": (line) => line.foodGroupName,
  Product: ({ product }) => nameOf(product),
  Brand: ({ product }) => product.brand,
  Pack: ({ product }) => product.quantity?.text,
  Barcode: ({ product }) => product.barcode,
  "Nutri-Score": ({ product }) => product.scores?.nutriScore.grade,
  Store: ({ store }) => store?.name,
  Packs: (line) => line.quantity,
  Each: (line) => line.unitPrice.amount,
  Cost: (line) => line.total.amount,
  Currency: (line) => line.total.currency,
  "Price date": (line) => line.priceDate,
  "Allergy risk": ({ allergyRisks }) => describeAllergyRisks(allergyRisks),
  Restrictions: (_, basket) => describeAvoided(basket),
};

/** Excel needs this mark, or it reads the file in the system's code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Where a formula could start: also after a semicolon or tab, at which some spreadsheets split. */
const FORMULA_START = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

function cellOf(text: string): string {
  const escaped = text.replace(FORMULA_START, "'");
  return /[",;\t\r\n]/.test(escaped) ? `"${escaped.replaceAll('"', '""')}"` : escaped;
}

export function csvOf(basket: BasketFragment): Blob {
  const lines = [...Map.groupBy(basket.lines, ({ store }) => store?.id).values()].flat();
  const rows = [
    Object.keys(COLUMNS),
    ...lines.map((line) => Object.values(COLUMNS).map((read) => String(read(line, basket) ?? ""))),
  ];
  const text = rows.map((row) => `${row.map(cellOf).join()}\r\n`).join("");
  return new Blob([BYTE_ORDER_MARK, text], { type: "text/csv;charset=utf-8" });
}
