import { analyseComposition } from "../analyse.ts";
import { BUILT_IN_LEXICON } from "../lexicon/lexicon.ts";
import type { Composition, CompositionInput } from "../types.ts";

/** A product whose one source gives this text. */
export function analyse(
  text: string,
  more: Partial<CompositionInput> = {},
  lexicon = BUILT_IN_LEXICON,
): Composition {
  const texts = text ? [{ text, language: null }] : [];
  const statements = [{ source: "label", texts, allergens: [], traces: [] }];
  return analyseComposition({ texts, statements, additives: [], labels: [], ...more }, lexicon);
}

/** Such as "GLUTEN MILK? EGGS": what is contained, with a question mark on each trace. */
export function summary({ allergens }: Composition): string {
  return allergens
    .filter(({ presence }) => presence === "CONTAINS" || presence === "MAY_CONTAIN")
    .map(({ allergen, presence }) => (presence === "CONTAINS" ? allergen : `${allergen}?`))
    .join(" ");
}

export function finding(composition: Composition, allergen: string) {
  return composition.allergens.find((each) => each.allergen === allergen);
}
