import type { SentenceTerms } from "../language.ts";

export const sentenceWords: SentenceTerms = {
  "may-contain": `kan innehålla/indeholde/inneholde, může obsahovat, môže obsahovať, poate conține,
    može sadržavati, tartalmazhat, saattaa, может, може`,
  traces: "stopy, urme, spår, spor, tragove, следы",
  contains: "obsahuje, conține",
  ingredients: `složení, zloženie, ingredienser, sastojci, összetevők, состав, съставки, ainesosat,
    sudėtis`,
  without: "fără, uten, utan, без",
  "gluten-free": "bezlepkový",
};
