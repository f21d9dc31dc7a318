import { DAY_MS } from "../../../lib/base/index.ts";
import type { Database, Queryable } from "../../../lib/platform/index.ts";
import type { Source } from "../../../lib/resolve/index.ts";
import { allListedProducts, type Product, translatedFields } from "../../catalog/index.ts";
import { resolutionsOf } from "../write-path/resolution-rows.ts";
import { type ExportedProduct, exportLayout } from "./columns.ts";
import { csvWriter, jsonLinesWriter } from "./line-writers.ts";

export type ExportFormat = "csv" | "jsonl";

interface ExportOptions {
  format: ExportFormat;
  country: string | null;
  /** Leaves out of CSV the byte order mark and escapes that only a spreadsheet needs. */
  isRaw: boolean;
}

interface ExportSummary {
  count: number;
  /** One line for each source whose licence applies to the exported data. */
  credits: string[];
}

async function withOrigins(
  db: Queryable,
  products: Product[],
  sources: Source[],
): Promise<ExportedProduct[]> {
  const ids = products.map(({ id }) => id);
  const resolutions = new Map((await resolutionsOf(db, ids)).map((each) => [each.productId, each]));
  return products.map((product) => {
    const resolution = resolutions.get(product.id);
    const times = [...(resolution?.origins.values() ?? [])].map(({ at }) => at);
    return {
      ...product,
      sources: sources.filter(({ key }) => resolution?.sources.includes(key)),
      // The newest time is used, since an import would ignore an edited cell in an older row.
      observedAt: times.length > 0 ? new Date(Math.max(...times)) : undefined,
    };
  });
}

/** Passes the listed products to `write` as a plain product file, from one database snapshot. */
export function exportProducts(
  db: Database,
  { format, country, isRaw }: ExportOptions,
  write: (text: AsyncIterable<string>) => Promise<void>,
): Promise<ExportSummary> {
  async function exportFrom(tx: Queryable): Promise<ExportSummary> {
    const sources = await tx.source.findMany({ orderBy: { key: "asc" } });
    const { names, cellsOf } = exportLayout(await translatedFields(tx, country));
    const { heading, lineOf } =
      format === "csv" ? csvWriter(names, !isRaw) : jsonLinesWriter(names);
    const used = new Set<Source>();
    let count = 0;

    async function* text(): AsyncIterable<string> {
      yield heading;
      for await (const page of allListedProducts(tx, country)) {
        const products = await withOrigins(tx, page, sources);
        products.flatMap((product) => product.sources).forEach((source) => used.add(source));
        count += products.length;
        yield products.map((product) => lineOf(cellsOf(product))).join("");
      }
    }

    await write(text());
    const licensed = sources.filter((source) => source.licence && used.has(source));
    const credits = licensed.map(
      ({ name, licence, attribution }) => `${licence}: ${attribution ?? name}`,
    );
    return { count, credits };
  }
  return db.$transaction(exportFrom, { isolationLevel: "RepeatableRead", timeout: DAY_MS });
}
