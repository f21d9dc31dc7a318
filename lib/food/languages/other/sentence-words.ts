import type { SentenceTerms } from "../language.ts";

export const sentenceWords: SentenceTerms = {
  "may-contain": `può contenere, kan, pode conter, může obsahovat, môže obsahovať, poate conține,
    može sadržavati, tartalmazhat, saattaa, может, може`,
  traces: "tracce, sporen, stopy, urme, vestígios, spår, spor, tragove, следы",
  facility: "stabilimento",
  contains: "bevat, obsahuje, contém, conține",
  ingredients: `ingredienti, ingrediënten, složení, zloženie, ingredienser, sastojci, összetevők,
    состав, съставки, ainesosat, sudėtis`,
  without: "senza, zonder, sem, fără, uten, utan, без",
  free: "vrij",
  "gluten-free": "glutenvrij, bezlepkový",
};
