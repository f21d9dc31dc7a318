/** Exports and forms cut texts at 255 characters, and tidying then adds or drops a few. */
const NEAR_FIELD_LIMIT = { least: 251, most: 260 };

const OPEN_ENDING = /(?:(?:\.{3}|…)[)\]"”]?|[([{:,;&/–-]|\b(?:etc|itp|usw)\.?)$/i;

/** Single letters count in lower case only, as capitals name vitamins and grades. */
const DANGLING_LETTER = /\s[izy]$/;
const DANGLING_WORD =
  /\s(?:and|or|of|with|from|contains?|oraz|lub|ze|zawiera[ćc]?|und|oder|mit|aus|enthält|et|ou|de|avec|contient|contenir|con|contiene|contener)$/i;

function hasOpenBracket(text: string): boolean {
  const count = (brackets: RegExp): number => text.match(brackets)?.length ?? 0;
  return count(/[([{]/g) > count(/[)\]}]/g);
}

/**
 * The rest of the list may be missing, so what the text does not name may still be there. A last
 * comma is often only a misread full stop, but nothing tells the two apart.
 */
export function isCutShort(text: string): boolean {
  // Emphasis marks are added after the cut.
  const trimmed = text.replaceAll("_", "").trimEnd();
  const ending = trimmed.slice(-12);
  if ([OPEN_ENDING, DANGLING_LETTER, DANGLING_WORD].some((sign) => sign.test(ending))) {
    return true;
  }
  const { least, most } = NEAR_FIELD_LIMIT;
  const isAtLimit = trimmed.length >= least && trimmed.length <= most;
  const isOpen = hasOpenBracket(trimmed);
  // A cut may happen to fall on a full stop, as the one in "1.5%".
  const isClosed = trimmed.endsWith(".") && !(isAtLimit && (isOpen || /\d\.$/.test(ending)));
  return !isClosed && (isAtLimit || isOpen);
}
