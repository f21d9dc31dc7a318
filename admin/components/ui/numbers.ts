import {
  isAmbiguous,
  normaliseNumberText,
  numberCandidatesOf,
  preferDecimalMark,
  unambiguousNumber,
} from "../../../lib/base/numbers.ts";
import { Failure } from "../../api/failure.ts";

export { unambiguousNumber };

/**
 * What a field's number can be, which settles a text such as `1,200`. It is 1200 where the number
 * is `whole`, and 1.2 where it is `belowThousand`, as grams per 100 g are. Otherwise it is asked.
 */
export type NumberKind = "any" | "whole" | "belowThousand";

/** The numbers that a text may mean: none, one, or two with the smaller first. */
export function meaningsOf(text: string, kind: NumberKind = "any"): number[] {
  const candidates = numberCandidatesOf(normaliseNumberText(text).trim());
  const asDecimal = preferDecimalMark(candidates);
  if (asDecimal === undefined || !isAmbiguous(candidates) || kind === "belowThousand") {
    return asDecimal === undefined ? [] : [asDecimal];
  }
  const asThousands = Object.values(candidates).filter((each) => each !== asDecimal);
  return kind === "whole" ? asThousands : [asDecimal, ...asThousands];
}

/** Reads a typed number, as the file readers do. Empty text is null, and unclear text is NaN. */
export function parseNumber(text: string, kind?: NumberKind): number | null {
  if (text.trim() === "") {
    return null;
  }
  const [only = NaN, other] = meaningsOf(text, kind);
  return other === undefined ? only : NaN;
}

interface NumberOptions {
  kind?: NumberKind;
  /** For errors outside a `Form`, which otherwise puts in the field's label. */
  label?: string;
}

/** Like `parseNumber`, but throws a `Failure` for the named field instead of returning NaN. */
export function requireNumber(
  text: string,
  name: string,
  options: NumberOptions = {},
): number | null {
  const { kind, label = name } = options;
  const refuse = (problem: string): never => {
    throw new Failure([{ message: `${label} “${text.trim()}” ${problem}`, field: [name] }]);
  };
  const number = parseNumber(text, kind);
  if (Number.isNaN(number)) {
    const meanings = meaningsOf(text, kind);
    refuse(
      meanings.length > 0 ? `may be ${meanings.join(" or ")}. Say which.` : "is not a number.",
    );
  }
  if (kind === "whole" && number !== null && !Number.isInteger(number)) {
    refuse("is not a whole number.");
  }
  return number;
}

/** Reads a typed amount of money as the API takes it, such as `1299.5`. */
export function requireMoney(text: string, name: string): string {
  return String(requireNumber(text, name) ?? "");
}
