import { type Nutrient, nutrientFromEnum } from "../../../lib/food/index.ts";
import type { LabelBasis } from "../../../lib/readers/label-photos/text/headings.ts";
import { readLabelPhoto } from "../../../subgraphs/provenance/label-photos/read-in-worker.ts";

export interface Case {
  name: string;
  image: () => Promise<Buffer>;
  /** A text such as `<1` is an upper bound. */
  expected: Partial<Record<LabelBasis, Partial<Record<Nutrient, number | string>>>>;
}

export interface Marks {
  right: string[];
  wrong: string[];
  missing: string[];
  /** Values that the key says nothing about, for a person to check. */
  unlisted: string[];
}

/** With time for every look, so that the result does not depend on the machine. */
const LIMITS = { LABEL_WORKERS: 1, LABEL_QUEUE_LENGTH: 0, LABEL_TIME_LIMIT_MS: 600_000 };

/** A value is right only if its amount, its basis and any `<` all match the key. */
export async function mark({ image, expected }: Case): Promise<Marks> {
  const { values } = await readLabelPhoto(await image(), LIMITS);
  const unanswered = new Map(
    Object.entries(expected).flatMap(([basis, amounts]) =>
      Object.entries(amounts).map(([name, amount]) => [`${name} ${basis}`, String(amount)]),
    ),
  );
  const marks: Marks = { right: [], wrong: [], missing: [], unlisted: [] };
  for (const { nutrient, basis, amount, qualifier } of values) {
    const key = `${nutrientFromEnum(nutrient)} ${basis}`;
    const read = `${qualifier ? "<" : ""}${amount}`;
    const verdict = unanswered.get(key) === read ? "right" : "wrong";
    marks[unanswered.has(key) ? verdict : "unlisted"].push(`${key} ${read}`);
    unanswered.delete(key);
  }
  return { ...marks, missing: [...unanswered.keys()] };
}
