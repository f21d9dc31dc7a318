import { Readable } from "node:stream";
import { expect } from "vitest";
import { UserFacingError } from "../../base/index.ts";
import { openFile } from "../open-file.ts";
import type { ReadOptions, Row } from "../rows.ts";

type Content = string | Uint8Array;

export const [BUTTER, PUDDING, JUICE] = ["9520000000011", "9520000000028", "9520000000035"];

export async function read(content: Content | Iterable<Uint8Array>, options: ReadOptions = {}) {
  const isWhole = typeof content === "string" || content instanceof Uint8Array;
  const chunks = isWhole ? [Buffer.from(content)] : content;
  await using file = await openFile({ bytes: Readable.from(chunks) }, options);
  const rows: Row[] = await Array.fromAsync(file.rows);
  return {
    ...file,
    rows,
    products: rows.flatMap((row) =>
      row.kind === "product"
        ? [{ barcode: row.barcode?.code, observedAt: row.observedAt?.toISOString(), ...row.facts }]
        : [],
    ),
    prices: rows.flatMap((row) =>
      row.kind === "price"
        ? [[row.barcode.code, row.store, row.country, row.amount, row.currency, row.date]]
        : [],
    ),
    problems: rows.flatMap((row) => (row.kind === "refused" ? `${row.line}: ${row.message}` : [])),
  };
}

/** The products of a file in which no row may be refused. */
export async function productsIn(content: Content, options?: ReadOptions) {
  const { products, problems } = await read(content, options);
  expect(problems).toEqual([]);
  return products;
}

/** The message with which the whole file is refused. */
export async function fileErrorOf(content: Content | Iterable<Uint8Array>, options?: ReadOptions) {
  const error = await read(content, options).catch((caught) => caught);
  expect(error).toBeInstanceOf(UserFacingError);
  return (error as UserFacingError).message;
}

export function jsonLines(...records: unknown[]) {
  return records.map((record) => `${JSON.stringify(record)}\n`).join("");
}

export function inCodePage(text: string, page: string) {
  const characters = new TextDecoder(page).decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  return Buffer.from(text.split("").map((character) => characters.indexOf(character)));
}

/** The value expected for a figure whose file states no basis. */
export function assumedPer100g(amount: number, more = {}) {
  return { amount, basis: "PER_100G", isUnitAssumed: true, ...more };
}
