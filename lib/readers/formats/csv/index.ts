import { lineEndIn, linesOf } from "../../streams/lines.ts";
import type { TextFormat } from "../file-format.ts";
import { readDelimited } from "./delimited.ts";

export const csv: TextFormat = {
  kind: "text",
  read: (start, blocks, options) => readDelimited(linesOf(blocks, lineEndIn(start)), options),
};
