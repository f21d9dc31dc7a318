import { readRecords } from "../../layouts/read-records.ts";
import { detectLineEnd, splitLines } from "../../streams/lines.ts";
import type { TextFormat } from "../file-format.ts";
import { readJsonDocument, detectJsonForm, readJsonLines } from "./json.ts";

export const json: TextFormat = {
  kind: "text",
  read(start, blocks, options) {
    const form = detectJsonForm(start);
    if (form === "lines") {
      const lines = splitLines(blocks, detectLineEnd(start));
      return readRecords(readJsonLines(lines, options.country), "JSON lines", options);
    }
    return form && readRecords(readJsonDocument(blocks, form === "document"), "JSON", options);
  },
};
