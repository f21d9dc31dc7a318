import { distance } from "fastest-levenshtein";

/** Tesseract's names for its models. */
export type Language = "eng" | "pol" | "deu";

/** English, Polish and German words, folded. */
const WORDS = {
  energy: ["energy", "energetyczna energia", "energie brennwert energiewert"],
  calories: ["calories", "kalorie", "kalorien"],
  fat: ["fat fats", "tluszcz tluszcze", "fett"],
  saturatedFat: ["saturated saturates sat", "nasycone", "gesattigte gesattigt"],
  transFat: ["trans", "", "transfettsauren"],
  carbohydrates: ["carbohydrate carbohydrates carb carbs", "weglowodany", "kohlenhydrate"],
  sugars: ["sugars sugar", "cukry", "zucker"],
  polyols: ["polyols", "poliole wielowodorotlenowe", "alkohole"],
  fibre: ["fibre fiber", "blonnik", "ballaststoffe"],
  protein: ["protein proteins", "bialko", "eiweiss eiweib eiweild"],
  salt: ["salt sait", "sol", "salz"],
  sodium: ["sodium", "sod", "natrium"],
  /** Rows that are not read, and must not be taken for a like-named one. */
  other: [
    `monounsaturated polyunsaturated unsaturated monounsaturates polyunsaturates unsaturates
     added includes incl from alcohol alcohols soluble insoluble net other starch cholesterol
     potassium calcium iron vitamin omega`,
    "jednonienasycone wielonienasycone nienasycone skrobia wapn witamina",
    "ungesattigte einfach mehrfach starke",
  ],
  /** What a name that runs over two lines may leave on the second. */
  filler: ["acids of which", "kwasy tluszczowe w tym pokarmowy", "fettsauren davon"],
  serving: ["serving serv portion", "porcja porcji porcje", ""],
  servings: ["servings portions", "", "portionen"],
  size: ["size", "wielkosc", "portionsgrosse"],
  container: ["container package pack", "opakowanie opakowaniu", "packung"],
  per: ["per in", "na", "pro je"],
  facts: ["facts", "", ""],
  daily: ["daily dv", "", ""],
  footnote: ["based", "", ""],
} satisfies Record<string, [string, string, string]>;

export type Meaning = keyof typeof WORDS;

export interface Term {
  meaning: Meaning;
  language: Language;
}

const LANGUAGES: Language[] = ["eng", "pol", "deu"];

const TERMS = Object.entries(WORDS).flatMap(([meaning, lists]) =>
  LANGUAGES.flatMap((language, place) =>
    (lists[place]?.match(/\S+/g) ?? []).map((spelling) => ({
      spelling,
      term: { meaning: meaning as Meaning, language },
    })),
  ),
);

/** One misread letter in five is forgiven. */
function slipsAllowedIn(spelling: string): number {
  return spelling.length < 5 ? 0 : Math.round(spelling.length / 5);
}

/** The nearest known word, unless another meaning is as near. */
export function termFor(word: string): Term | undefined {
  const [best, ...others] = TERMS.map((each) => ({ ...each, slips: distance(word, each.spelling) }))
    .filter(({ spelling, slips }) => slips <= slipsAllowedIn(spelling))
    .sort((a, b) => a.slips - b.slips);
  const isTied = others.some(
    ({ slips, term }) => slips === best?.slips && term.meaning !== best.term.meaning,
  );
  return isTied ? undefined : best?.term;
}
