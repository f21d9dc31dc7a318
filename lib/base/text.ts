/** Letters that Unicode does not decompose into a base letter and a mark. */
const PLAIN_SPELLINGS: Record<string, string> = {
  ł: "l",
  ß: "ss",
  œ: "oe",
  æ: "ae",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
};

/** Lower case without accents: "Żubr", "masło" and "œuf" become "zubr", "maslo" and "oeuf". */
export function foldText(text: string): string {
  if (/^[ -~]*$/.test(text)) {
    return text.toLowerCase();
  }
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[łßœæøđðþı]/g, (letter) => PLAIN_SPELLINGS[letter] ?? letter);
}

/** The words of a text (sequences of letters and digits), in lower case without accents. */
export function wordsOf(text: string): string[] {
  return foldText(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

export function slugOf(text: string): string {
  return wordsOf(text.replace(/['’]/g, "")).join("-");
}

const LIST_FORMAT = new Intl.ListFormat("en-GB");

/** Joins items as in "salt, sugars and fat". */
export function listInWords(items: Iterable<string>): string {
  return LIST_FORMAT.format(items);
}

/** Quotes a user's text for a message, shortened and on one line. */
export function quote(text: string): string {
  const maxLength = 60;
  const shortened = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return JSON.stringify(shortened.toWellFormed());
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** An enum constant as running text: `TREE_NUTS` reads "tree nuts". */
export function enumInWords(constant: string): string {
  return constant.toLowerCase().replaceAll("_", " ");
}
