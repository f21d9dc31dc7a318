import { expect } from "vitest";
import { round } from "../../base/index.ts";
import { factEntries, perHundredFacts } from "../../food/index.ts";
import { parseColumnChoice, UnclearLayoutError } from "../mapping.ts";
import type { ReadOptions } from "../rows.ts";
import { BUTTER, JUICE, PUDDING, read } from "./read-file.ts";

const BASIS_SUFFIXES = { PER_100ML: " per 100 ml", PER_SERVING: " per serving" };

/** A file of these lines, in which `#1`, `#2` and `#3` stand for barcodes. */
export function fileOf(...lines: string[]) {
  return lines.join("\n").replace(/#([123])/g, (_, place) => [BUTTER, PUDDING, JUICE][place - 1]);
}

export function mapped(...choices: string[]): ReadOptions {
  return { map: choices.map(parseColumnChoice) };
}

/** Each product's facts. A nutrient is its amount per 100 g, or a text that names another basis. */
export async function factsIn(content: string | Uint8Array, options?: ReadOptions) {
  const { rows, problems } = await read(content, options);
  expect(problems).toEqual([]);
  return rows.map((row) => {
    const entries = factEntries(perHundredFacts(row.kind === "product" ? row.facts : {}));
    return Object.fromEntries(
      entries.map(([field, value]) => {
        if (typeof value !== "object" || Array.isArray(value)) {
          return [field, value];
        }
        const [amount, suffix] = [round(value.amount, 3), BASIS_SUFFIXES[value.basis]];
        return [field.replace("nutrition.", ""), suffix ? amount + suffix : amount];
      }),
    );
  });
}

/** The error with which an ambiguous file is refused. */
export async function refusalOf(content: string, options?: ReadOptions) {
  const error = await read(content, options).catch((caught) => caught);
  expect(error).toBeInstanceOf(UnclearLayoutError);
  return error as UnclearLayoutError;
}
