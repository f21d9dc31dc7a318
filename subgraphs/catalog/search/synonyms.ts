import { LANGUAGES, splitWords, wordsInAnyLanguage } from "../../../lib/food/index.ts";
import { searchKeyOf } from "./document.ts";

/** Synonyms that mean something else in another language. They match categories only. */
export const FALSE_FRIENDS = new Set(wordsInAnyLanguage(({ search }) => search?.falseFriends));

/** What a phrase also finds: the members of the family that it names, or its group of synonyms. */
const GROUP_BY_PHRASE = new Map<string, string[]>();
const groupsById = new Map<string, string[]>();

/** Adds phrases to a group, and makes each of `names` find that group. */
function addToGroup(id: string, names: string | undefined, phrases: string | undefined): void {
  const group = groupsById.get(id) ?? [];
  groupsById.set(id, group);
  const added = splitWords(phrases).map(searchKeyOf);
  group.push(...added.filter((phrase) => !group.includes(phrase)));
  for (const name of splitWords(names)) {
    GROUP_BY_PHRASE.set(searchKeyOf(name), group);
  }
}

for (const { search } of LANGUAGES) {
  for (const [id, { names, members }] of Object.entries(search?.families ?? {})) {
    addToGroup(`family ${id}`, names, members);
  }
  for (const [id, synonyms] of Object.entries(search?.synonyms ?? {})) {
    addToGroup(id, synonyms, synonyms);
  }
}

/** The synonyms of the first of these spellings that has any, without the spellings themselves. */
export function synonymsOf(spellings: readonly string[]): string[] {
  const group = spellings.map((spelling) => GROUP_BY_PHRASE.get(spelling)).find(Boolean) ?? [];
  return group.filter((phrase) => !spellings.includes(phrase));
}
