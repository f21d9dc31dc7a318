import { listInWords, quote } from "../base/index.ts";

const MAX_LISTED_NAMES = 20;

/** Names for a message, such as `"a", "b" and 3 more`. */
export function quoteList(names: string[]): string {
  const more = names.length > MAX_LISTED_NAMES ? [`${names.length - MAX_LISTED_NAMES} more`] : [];
  return listInWords([...names.slice(0, MAX_LISTED_NAMES).map(quote), ...more]);
}
