import { isFood, type Item } from "./items.ts";
import { isHeading } from "./zones.ts";

/** One ingredient of a list, still as items. */
export interface ListEntry {
  /** The ingredient's own words, without those in its brackets. */
  items: Item[];
  percent: number | null;
  parts: ListEntry[];
  /** What a "(contains milk)" after it names. */
  declared: Item[];
}

/** The sentences of one list. A label in several languages has a section under each heading. */
export interface ListSection {
  isHeaded: boolean;
  sentences: ListEntry[][];
}

const MAX_DEPTH = 4;
const MAX_BRACKET_ITEMS = 60;

interface Level {
  entries: ListEntry[];
  current: ListEntry | null;
  /** The entry that these brackets follow. */
  owner: ListEntry | null;
  /** A colon opened this level, so the next comma closes it. */
  isColon: boolean;
}

export function sectionsOf(text: string, items: Item[]): ListSection[] {
  const sections: ListSection[] = [];
  let start = 0;
  for (let index = 0; index <= items.length; index++) {
    if (index === items.length || isHeading(items, index)) {
      const sentences = sentencesOf(text, items.slice(start, index));
      if (sentences.length > 0) {
        sections.push({ isHeaded: start > 0, sentences });
      }
      start = index + 1;
    }
  }
  return sections;
}

function sentencesOf(text: string, items: Item[]): ListEntry[][] {
  const sentences: ListEntry[][] = [];
  let builder = new ListBuilder();
  items.forEach((item, index) => {
    if (item.kind === "stop" && !builder.isInsideClosedBrackets(items, index)) {
      sentences.push(builder.finish());
      builder = new ListBuilder();
    } else {
      builder.add(text, items, index);
    }
  });
  return [...sentences, builder.finish()].filter((entries) => entries.length > 0);
}

class ListBuilder {
  readonly #top: Level = { entries: [], current: null, owner: null, isColon: false };
  readonly #open: Level[] = [];
  /** How many brackets are open beyond `MAX_DEPTH`. Their contents join the deepest level. */
  #extraDepth = 0;

  get #level(): Level {
    return this.#open.at(-1) ?? this.#top;
  }

  /** A full stop inside brackets ends no sentence: character recognition often misreads commas. */
  isInsideClosedBrackets(items: Item[], index: number): boolean {
    if (this.#open.every((level) => level.isColon)) {
      return false;
    }
    const ahead = items.slice(index, index + MAX_BRACKET_ITEMS);
    return ahead.find(({ kind }) => kind === "open" || kind === "close")?.kind === "close";
  }

  add(text: string, items: Item[], index: number): void {
    const item = items[index];
    if (!item) {
      return;
    }
    if (item.zone !== "list") {
      if (item.zone === "contains" && isFood(item) && !item.isNegated) {
        this.#level.owner?.declared.push(item);
      }
      this.#level.current = null;
    } else if (item.kind === "open") {
      this.#descend(false);
    } else if (item.kind === "colon") {
      this.#descendAtColon();
    } else if (item.kind === "close") {
      this.#ascend();
    } else if (item.kind === "comma" || item.kind === "stop") {
      this.#endEntry();
    } else if (item.role === "separator") {
      this.#dropIntroduction();
    } else if (item.kind === "percent") {
      this.#addPercent(text, item);
    } else if (this.#joinsTwoIngredients(items, index)) {
      this.#level.current = null;
    } else {
      this.#entry().items.push(item);
    }
  }

  finish(): ListEntry[] {
    return removeNamelessEntries(this.#top.entries);
  }

  #entry(): ListEntry {
    const level = this.#level;
    if (!level.current) {
      level.current = { items: [], percent: null, parts: [], declared: [] };
      level.entries.push(level.current);
    }
    return level.current;
  }

  #addPercent(text: string, item: Item): void {
    const percent = Number.parseFloat(text.slice(item.start, item.end).replace(/, ?/, "."));
    this.#entry().percent ??= percent <= 100 ? percent : null;
  }

  #descend(isColon: boolean): void {
    if (this.#open.length + 1 >= MAX_DEPTH) {
      this.#extraDepth += Number(!isColon);
      this.#level.current = null;
      return;
    }
    const owner = this.#entry();
    this.#open.push({ entries: owner.parts, current: null, owner, isColon });
  }

  #descendAtColon(): void {
    if (this.#level.current) {
      this.#descend(true);
    }
  }

  #closeColons(): void {
    while (this.#level.isColon && this.#extraDepth === 0) {
      this.#open.pop();
    }
  }

  #ascend(): void {
    this.#closeColons();
    if (this.#extraDepth > 0) {
      this.#extraDepth--;
      this.#level.current = null;
    } else {
      this.#open.pop();
    }
  }

  #endEntry(): void {
    this.#closeColons();
    this.#level.current = null;
  }

  /** The "contains 2%" before "or less of" is no ingredient. */
  #dropIntroduction(): void {
    const { current, entries } = this.#level;
    if (current && !current.items.some(isFood) && current.parts.length === 0) {
      entries.pop();
    }
    this.#level.current = null;
  }

  /** "Salt and pepper" are two, but "natural and artificial flavours" is one. */
  #joinsTwoIngredients(items: Item[], index: number): boolean {
    const { current } = this.#level;
    if (items[index]?.role !== "and") {
      return false;
    }
    if (!current) {
      return true;
    }
    const ahead = items.slice(index + 1, index + 7);
    const end = ahead.findIndex((item) => item.kind !== "word" && item.kind !== "code");
    const nextFoods = (end < 0 ? ahead : ahead.slice(0, end)).filter(isFood);
    const foods = current.items.slice(-6).filter(isFood);
    // In "palm and rapeseed oil" the two crops share the oil.
    const sharesGenericWord =
      hasGeneric(foods) !== hasGeneric(nextFoods) &&
      [...foods, ...nextFoods].every(
        ({ concept }) => concept?.isGeneric || (concept?.group && concept.group !== "staple"),
      );
    return foods.length > 0 && nextFoods.length > 0 && !sharesGenericWord;
  }
}

function hasGeneric(foods: Item[]): boolean {
  return foods.some((item) => item.concept?.isGeneric);
}

/** Moves "(12%)" to the ingredient before it, and replaces a nameless entry with its parts. */
function removeNamelessEntries(entries: ListEntry[]): ListEntry[] {
  const named: ListEntry[] = [];
  for (const entry of entries) {
    const [first] = entry.parts;
    if (first) {
      entry.percent ??= hasName(first) ? null : first.percent;
      entry.parts = removeNamelessEntries(entry.parts);
    }
    (hasName(entry) ? [entry] : entry.parts).forEach((each) => named.push(each));
  }
  return named;
}

function hasName(entry: ListEntry): boolean {
  return entry.items.some((item) => item.kind !== "number" && item.concept?.id !== "minimum");
}

/** Each entry and everything in its brackets. */
export function flattenEntries(entries: ListEntry[], into: ListEntry[] = []): ListEntry[] {
  for (const entry of entries) {
    into.push(entry);
    flattenEntries(entry.parts, into);
  }
  return into;
}
