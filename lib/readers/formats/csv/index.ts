import { detectLineEnd, splitLines } from "../../streams/lines.ts";
import type { TextFormat } from "../file-format.ts";
import { readDelimited } from "./delimited.ts";

export const csv: TextFormat = {
  kind: "text",
  read: (start, blocks, options) =>
    readDelimited(splitLines(blocks, detectLineEnd(start)), options),
};
