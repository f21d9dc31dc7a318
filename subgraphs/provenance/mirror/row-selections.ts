// Which rows of a delta or of the obsolete export are stored.
import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Queryable } from "../../../lib/platform/index.ts";
import type { ProductRow, Row } from "../../../lib/readers/index.ts";
import { productsWithBarcodes } from "../../catalog/index.ts";
import type { RowSelection } from "../imports/run.ts";
import { SOURCE } from "./stored-mirror.ts";

type Product = Row & ProductRow;

/** Returns the row to store, or undefined to skip it. */
type Choose = (row: Product, isMirrored: boolean) => Product | undefined;

/** Rows hold on to their text, which can be a few hundred kilobytes each. */
const ROWS_PER_QUERY = 200;

/** The barcodes among these rows that Open Food Facts has a standing record of. */
async function mirroredBarcodes(db: Queryable, rows: readonly Row[]): Promise<Set<string>> {
  const barcodes = rows.flatMap((row) => (row.kind === "product" && row.barcode) || []);
  const products = await productsWithBarcodes(db, barcodes);
  const observations = await db.observation.findMany({
    where: { sourceKey: SOURCE, productId: { in: products.map(({ id }) => id) } },
    select: { productId: true },
  });
  const observed = new Set(observations.map(({ productId }) => productId));
  return new Set(products.filter(({ id }) => observed.has(id)).map(({ barcode }) => barcode));
}

async function chooseAmong(db: Queryable, rows: readonly Row[], choose: Choose): Promise<Row[]> {
  const mirrored = await mirroredBarcodes(db, rows);
  return rows.map((row): Row => {
    if (row.kind === "refused") {
      return row;
    }
    if (row.kind !== "product" || !row.barcode) {
      return { ...row, kind: "refused", message: "The row is not a product with a barcode." };
    }
    const { line, size, asText } = row;
    const chosen = choose(row, mirrored.has(row.barcode.code));
    return chosen ?? { kind: "skipped", line, size, asText, warnings: [] };
  });
}

function selectionOf(db: Queryable, key: string, choose: Choose): RowSelection {
  async function* select(rows: AsyncIterable<Row>): AsyncIterable<Row> {
    const waiting: Row[] = [];
    for await (const row of rows) {
      if (waiting.push(row) === ROWS_PER_QUERY) {
        yield* await chooseAmong(db, waiting.splice(0), choose);
      }
    }
    yield* await chooseAmong(db, waiting, choose);
  }
  return { key, select };
}

/**
 * Takes these countries' products, and every product that the mirror has, so that one which leaves
 * a country is no longer listed there. A delta's record is whole, however few fields it has.
 */
export function deltaSelection(db: Queryable, countries: readonly string[]): RowSelection {
  const isWanted = ({ facts }: Product): boolean =>
    countries.some((country) => country === EVERYWHERE || facts.countries?.includes(country));
  return selectionOf(db, `delta ${countries.join()}`, (row, isMirrored) =>
    isMirrored || isWanted(row)
      ? { ...row, completeFor: row.observedAt ? [""] : undefined }
      : undefined,
  );
}

/** Takes only the products that the mirror has, and says of each that it is retired. */
export function obsoleteSelection(db: Queryable): RowSelection {
  return selectionOf(db, "obsolete", (row, isMirrored) =>
    isMirrored ? { ...row, facts: { ...row.facts, isRetired: true } } : undefined,
  );
}
