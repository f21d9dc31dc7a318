// Columns whose values show that their header means something else, as an "Image" of file names does.
import { findCountry, languageCode } from "../../../../base/index.ts";
import type { ColumnName } from "../../../../food/index.ts";
import { parseListCell } from "../../../values/lists.ts";
import { httpUrlOf } from "../../../values/text.ts";
import { normaliseHeader } from "../header-names.ts";
import { type Draft, leaveUnread, namedColumns } from "./draft.ts";

/** Values that do not fit would reject their rows. */
const CHECKS: [name: ColumnName, expected: string, fits: (text: string) => unknown][] = [
  ["language", "a language code such as pl", languageCode],
  ["country", "a country", (text) => [text, ...parseListCell(text)].some(findCountry)],
  ["image_front", "an http or https address", httpUrlOf],
];

/** A column under its own name is meant as that, so its values are mistakes to report. */
export function dropMisfits(draft: Draft): void {
  for (const [name, expected, fits] of CHECKS) {
    for (const column of namedColumns(draft, name)) {
      const isMeant = column.isChosen || normaliseHeader(column.header) === normaliseHeader(name);
      if (!isMeant && column.texts().length > 1 && !column.texts().some(fits)) {
        leaveUnread(column, `None of its values is ${expected}.`, true);
      }
    }
  }
}
