import { errorMessageOf } from "../../../base/index.ts";
import { isJsonElsewhere } from "../../layouts/open-food-facts/countries.ts";
import { areOffFields } from "../../layouts/open-food-facts/fields.ts";
import type { DataRecord } from "../../layouts/read-records.ts";
import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { type Bytes, located } from "../../streams/bytes.ts";
import { encodingFault } from "../../streams/encoding.ts";
import type { Line } from "../../streams/lines.ts";
import { isObject, jsonLine, tidy } from "../../values/text.ts";
import { LIST_KEYS, RECORD_KEYS, RecordCutter } from "./json-document.ts";

function isTooDeep(value: object, levels: number): boolean {
  if (levels === 0) {
    return true;
  }
  for (const part of Array.isArray(value)
    ? (value as unknown[])
    : Object.values(value as Record<string, unknown>)) {
    if (typeof part === "object" && part !== null && isTooDeep(part, levels - 1)) {
      return true;
    }
  }
  return false;
}

function recordOf(line: number, text: string, knownFault: string | undefined): DataRecord {
  const asText = (): string =>
    text
      .split(/[\r\n]+/)
      .map((part) => part.trim())
      .join(" ");
  const record: DataRecord = {
    line,
    value: undefined,
    fault: knownFault,
    size: text.length,
    asText,
  };
  try {
    record.value = knownFault ? undefined : JSON.parse(text);
  } catch (error) {
    const cause = tidy(
      errorMessageOf(error).replace(/ \(line \d+ column \d+\)| is not valid JSON/, ""),
    );
    record.fault = `The record is not valid JSON: ${cause.replace(/\s+/g, " ")}.`;
  }
  return record;
}

/** A line may hold a whole page of an API's results. */
function listIn(value: unknown): unknown[] | undefined {
  if (!isObject(value) || RECORD_KEYS.some((key) => key in value)) {
    return undefined;
  }
  return LIST_KEYS.map((key) => value[key]).find((list): list is unknown[] => Array.isArray(list));
}

export async function* jsonLines(
  lines: AsyncIterable<Line>,
  country: string | undefined,
): AsyncIterable<DataRecord> {
  let areOffProducts: boolean | undefined;
  for await (const { number, text, fault } of lines) {
    if (country && areOffProducts && isJsonElsewhere(text, country)) {
      yield { line: number, value: undefined, isSkipped: true, size: 0, asText: () => "" };
      continue;
    }
    // Joined files keep their byte-order marks, which `trim` removes.
    const trimmed = text.trim();
    if (trimmed === "" && !fault) {
      continue;
    }
    const record = recordOf(number, trimmed, fault);
    const list = listIn(record.value);
    if (isObject(record.value)) {
      areOffProducts ??= areOffFields(Object.keys(record.value));
    }
    if (
      typeof record.value === "object" &&
      record.value &&
      isTooDeep(record.value, LIMITS.nesting)
    ) {
      yield { ...record, value: undefined, fault: `The record is ${TOO_DEEP}.` };
    } else if (list) {
      const size = record.size / list.length;
      yield* list.map((value) => ({ line: number, value, size, asText: () => jsonLine(value) }));
    } else {
      yield record;
    }
  }
}

/** In a document that is all one line, each record's position stands in for its line. */
export async function* jsonDocument(blocks: Bytes, hasLines: boolean): AsyncIterable<DataRecord> {
  const cutter = new RecordCutter();
  let position = 0;
  try {
    for await (const block of blocks) {
      for (const { line, bytes } of cutter.take(block)) {
        position++;
        yield recordOf(hasLines ? line : position, bytes.toString(), encodingFault(bytes));
      }
    }
  } catch (error) {
    throw located(error, hasLines ? cutter.line : position + 1);
  }
  cutter.end();
}

function isWholeObject(line: string): boolean {
  return line.startsWith("{") && recordOf(0, line, undefined).fault === undefined;
}

/** Tells from the start of a text whether it is JSON, and in which form. */
export function jsonFormOf(head: string): "lines" | "document" | "one line" | undefined {
  const text = head.trim();
  const lines = text.split(/[\r\n]+/, 20).map((line) => line.trim());
  const [first = ""] = lines;
  const isJson = /^(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*(?:[[\]{"\d]|null|$))/.test(text);
  if (lines.length === 1) {
    return isJson || first.startsWith("{") ? "one line" : undefined;
  }
  // The first line may be the broken one. In a document, a line of its own closes the list.
  const isInList = first.startsWith("[") || lines.some((line) => /^\]|\[$/.test(line));
  if (
    isWholeObject(first) ||
    (!isInList && first !== "{" && lines.slice(1, 5).some(isWholeObject))
  ) {
    return "lines";
  }
  return isJson ? "document" : undefined;
}
