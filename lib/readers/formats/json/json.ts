import { errorMessageOf } from "../../../base/index.ts";
import { isJsonForOtherCountry } from "../../layouts/open-food-facts/countries.ts";
import { areOffFields } from "../../layouts/open-food-facts/fields.ts";
import { modifiedTimeInJson } from "../../layouts/open-food-facts/modified-time.ts";
import type { DataRecord } from "../../layouts/read-records.ts";
import { LIMITS, TOO_DEEP } from "../../limits.ts";
import { type Bytes, withLineNumber } from "../../streams/bytes.ts";
import { encodingProblem } from "../../streams/encoding.ts";
import type { Line } from "../../streams/lines.ts";
import { cleanText, isObject, jsonLine } from "../../values/text.ts";
import { JsonRecordSplitter, LIST_KEYS, RECORD_KEYS } from "./record-splitter.ts";

function isTooDeep(value: object, levels: number): boolean {
  if (levels === 0) {
    return true;
  }
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (const part of parts) {
    if (typeof part === "object" && part !== null && isTooDeep(part, levels - 1)) {
      return true;
    }
  }
  return false;
}

function recordOf(line: number, text: string, knownProblem: string | undefined): DataRecord {
  const asText = (): string =>
    text
      .split(/[\r\n]+/)
      .map((part) => part.trim())
      .join(" ");
  const record: DataRecord = {
    line,
    value: undefined,
    problem: knownProblem,
    size: text.length,
    asText,
  };
  try {
    record.value = knownProblem ? undefined : JSON.parse(text);
  } catch (error) {
    const cause = cleanText(
      errorMessageOf(error).replace(/ \(line \d+ column \d+\)| is not valid JSON/, ""),
    );
    record.problem = `The record is not valid JSON: ${cause.replace(/\s+/g, " ")}.`;
  }
  return record;
}

/** Returns the records that an object lists, as a line may hold a whole page of API results. */
function listedRecords(value: unknown): unknown[] | undefined {
  if (!isObject(value) || RECORD_KEYS.some((key) => key in value)) {
    return undefined;
  }
  return LIST_KEYS.map((key) => value[key]).find((list): list is unknown[] => Array.isArray(list));
}

export async function* readJsonLines(
  lines: AsyncIterable<Line>,
  country: string | undefined,
): AsyncIterable<DataRecord> {
  let areOffProducts: boolean | undefined;
  for await (const { number, text, problem } of lines) {
    if (country && areOffProducts && isJsonForOtherCountry(text, country)) {
      const skipped = { kind: "skipped", observedAt: modifiedTimeInJson(text) } as const;
      yield { line: number, value: undefined, skipped, size: 0, asText: () => "" };
      continue;
    }
    // Concatenated files have byte-order marks at the start of lines, which `trim` removes.
    const trimmed = text.trim();
    if (trimmed === "" && !problem) {
      continue;
    }
    const record = recordOf(number, trimmed, problem);
    const list = listedRecords(record.value);
    if (isObject(record.value)) {
      areOffProducts ??= areOffFields(Object.keys(record.value));
    }
    if (
      typeof record.value === "object" &&
      record.value &&
      isTooDeep(record.value, LIMITS.nesting)
    ) {
      yield { ...record, value: undefined, problem: `The record is ${TOO_DEEP}.` };
    } else if (list) {
      const size = record.size / list.length;
      yield* list.map((value) => ({ line: number, value, size, asText: () => jsonLine(value) }));
    } else {
      yield record;
    }
  }
}

/**
 * Reads a JSON document's records. If it is all on one line, a record's position serves as its line
 * number.
 */
export async function* readJsonDocument(
  blocks: Bytes,
  hasLines: boolean,
): AsyncIterable<DataRecord> {
  const splitter = new JsonRecordSplitter();
  let position = 0;
  try {
    for await (const block of blocks) {
      for (const { line, bytes } of splitter.push(block)) {
        position++;
        yield recordOf(hasLines ? line : position, bytes.toString(), encodingProblem(bytes));
      }
    }
  } catch (error) {
    throw withLineNumber(error, hasLines ? splitter.line : position + 1);
  }
  splitter.end();
}

function isCompleteObject(line: string): boolean {
  return line.startsWith("{") && recordOf(0, line, undefined).problem === undefined;
}

/** Detects from the start of a text whether it is JSON, and in which form. */
export function detectJsonForm(head: string): "lines" | "document" | "one line" | undefined {
  const text = head.trim();
  const lines = text.split(/[\r\n]+/, 20).map((line) => line.trim());
  const [first = ""] = lines;
  const isJson = /^(?:\{\s*(?:["'}]|\w+\s*:|$)|\[\s*(?:[[\]{"\d]|null|$))/.test(text);
  if (lines.length === 1) {
    return isJson || first.startsWith("{") ? "one line" : undefined;
  }
  // Later lines are checked too, as the first may be broken. A line that opens or closes a list
  // indicates a document.
  const isInList = first.startsWith("[") || lines.some((line) => /^\]|\[$/.test(line));
  const isDocument = isInList || first === "{";
  if (isCompleteObject(first) || (!isDocument && lines.slice(1, 5).some(isCompleteObject))) {
    return "lines";
  }
  return isJson ? "document" : undefined;
}
