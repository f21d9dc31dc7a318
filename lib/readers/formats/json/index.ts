import { readRecords } from "../../layouts/read-records.ts";
import { lineEndIn, linesOf } from "../../streams/lines.ts";
import type { TextFormat } from "../file-format.ts";
import { jsonDocument, jsonFormOf, jsonLines } from "./json.ts";

export const json: TextFormat = {
  kind: "text",
  read(start, blocks, options) {
    const form = jsonFormOf(start);
    if (form === "lines") {
      const lines = linesOf(blocks, lineEndIn(start));
      return readRecords(jsonLines(lines, options.country), "JSON lines", options);
    }
    return form && readRecords(jsonDocument(blocks, form === "document"), "JSON", options);
  },
};
