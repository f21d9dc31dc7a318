// Headers that mean one thing in one language and something else in another.
import { LANGUAGES, splitWords } from "../../../../food/index.ts";
import { normaliseHeader } from "../header-names.ts";
import { termsOf } from "../headers/terms.ts";
import { type Draft, leaveUnread, mapOption } from "./draft.ts";
import { meaningNameOf } from "../meanings.ts";

const BY_LANGUAGE = LANGUAGES.map(({ columnHeaders = {} }) => {
  const { columns, vagueColumns, nutrients, falseFriends } = columnHeaders;
  const lists = [columns, vagueColumns, nutrients].flatMap((table) => Object.values(table ?? {}));
  return {
    falseFriends: splitWords(falseFriends).map(normaliseHeader),
    words: new Set(lists.flatMap(splitWords).map(normaliseHeader)),
  };
});

/** "Sale" is salt only beside another Italian header. */
export function dropFalseFriends(draft: Draft): void {
  for (const { falseFriends, words } of BY_LANGUAGE.filter(
    (each) => each.falseFriends.length > 0,
  )) {
    const suspects = draft.columns.filter(({ header }) =>
      falseFriends.includes(normaliseHeader(header)),
    );
    const isOfLanguage = ({ header }: { header: string }): boolean =>
      termsOf(header).some(({ text }) => words.has(text) && !falseFriends.includes(text));
    for (const column of suspects) {
      if (column.meaning && !column.isChosen && !draft.columns.some(isOfLanguage)) {
        const option = mapOption(draft, column, meaningNameOf(column.meaning));
        leaveUnread(
          column,
          `Its header has another meaning in another language. To read it, give ${option}.`,
          true,
        );
      }
    }
  }
}
