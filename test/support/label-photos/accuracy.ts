import { type Nutrient, nutrientFromEnum } from "../../../lib/food/index.ts";
import type { LabelBasis } from "../../../lib/readers/label-photos/text/headings.ts";
import { readLabelPhoto } from "../../../subgraphs/provenance/label-photos/read-in-worker.ts";

export interface LabelCase {
  name: string;
  image: () => Promise<Buffer>;
  /** A text such as `<1` is an upper bound. */
  expected: Partial<Record<LabelBasis, Partial<Record<Nutrient, number | string>>>>;
}

export interface Grades {
  right: string[];
  wrong: string[];
  missing: string[];
  /** Values that have no expected value, for a person to check. */
  unlisted: string[];
}

/** The time limit allows every OCR pass, so that the result does not depend on the machine. */
const LIMITS = { LABEL_WORKERS: 1, LABEL_QUEUE_LENGTH: 0, LABEL_TIME_LIMIT_MS: 600_000 };

/** Reads and grades a label. A value is right only if its amount, basis and any `<` all match. */
export async function gradeLabel({ image, expected }: LabelCase): Promise<Grades> {
  const { values } = await readLabelPhoto(await image(), LIMITS);
  const unmatched = new Map(
    Object.entries(expected).flatMap(([basis, amounts]) =>
      Object.entries(amounts).map(([name, amount]) => [`${name} ${basis}`, String(amount)]),
    ),
  );
  const grades: Grades = { right: [], wrong: [], missing: [], unlisted: [] };
  for (const { nutrient, basis, amount, qualifier } of values) {
    const key = `${nutrientFromEnum(nutrient)} ${basis}`;
    const read = `${qualifier ? "<" : ""}${amount}`;
    const verdict = unmatched.get(key) === read ? "right" : "wrong";
    grades[unmatched.has(key) ? verdict : "unlisted"].push(`${key} ${read}`);
    unmatched.delete(key);
  }
  return { ...grades, missing: [...unmatched.keys()] };
}
