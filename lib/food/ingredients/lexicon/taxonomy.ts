// Turns Open Food Facts' taxonomies into what a lexicon holds.
import { wordsOf } from "../../../base/index.ts";
import type { Allergen } from "../../allergens.ts";
import { categoryOfTags } from "../../categories/tag-rules.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { readAllergenTerm } from "../allergen-terms.ts";
import { type Concept, type ConceptId, conceptWithId } from "./concepts.ts";
import { type AddedTerm, MAX_TERM_LENGTH } from "./lexicon.ts";
import { allergensOfConcepts } from "./meanings.ts";
import { isVegetableGroup, type NameReading, readEntryName } from "./taxonomy-names.ts";
import { whyNotTeachable } from "./teachable.ts";

export interface TaxonomyEntry {
  /** The name and then its synonyms, by language code. */
  names: ReadonlyMap<string, readonly string[]>;
  parents: readonly string[];
  /** Such as `allergens: "en:milk"` and `vegan: "maybe"`. */
  properties: ReadonlyMap<string, string>;
}

/** Entries by their tag, such as `en:clam`. */
export type Taxonomy = ReadonlyMap<string, TaxonomyEntry>;

const ALLERGEN_CONCEPTS: Record<Allergen, ConceptId> = {
  GLUTEN: "other-wheat-food",
  CRUSTACEANS: "crustacean",
  EGGS: "egg",
  FISH: "fish",
  PEANUTS: "peanut",
  SOYBEANS: "soy",
  MILK: "milk",
  TREE_NUTS: "nut",
  CELERY: "celery",
  MUSTARD: "mustard",
  SESAME: "sesame",
  SULPHITES: "sulphite",
  LUPIN: "lupin",
  MOLLUSCS: "mollusc",
};

/** Kinds whose members differ in their allergens: a clam is a shellfish, and no crustacean. */
const MIXED_KINDS: Concept["id"][] = ["nut", "mixed-nuts", "shellfish", "seafood"];
/** Substances whose every kind is as free of allergens as they are. */
const PLAIN_SUBSTANCES: Concept["id"][] = ["salt", "sugar", "water", "vitamin", "minerals"];
/** Shorter words are too often an abbreviation, or a word of another language. */
const MIN_TERM_LENGTH = 4;

function ancestorsOf(tag: string, taxonomy: Taxonomy): string[] {
  // A set visits what is added while it is walked, and ends even if the parents form a loop.
  const found = new Set([tag]);
  for (const each of found) {
    taxonomy.get(each)?.parents.forEach((parent) => found.add(parent));
  }
  return [...found].slice(1);
}

/** For each category that the built-in rules do not know, its ancestors that they do. */
export function broaderTagsOf(categories: Taxonomy): [tag: string, broader: string[]][] {
  const isKnown = (tag: string): boolean => categoryOfTags([tag]) !== undefined;
  return [...categories.keys()]
    .filter((tag) => !isKnown(tag))
    .map((tag): [string, string[]] => [tag, ancestorsOf(tag, categories).filter(isKnown)])
    .filter(([, broader]) => broader.length > 0);
}

/** Whether any kind of this food has its allergens and no others. That is not true of "alcohol". */
function passesToKinds(food: Concept): boolean {
  const { id, group, allergens, origin, additive, needsSource } = food;
  return (
    additive !== null ||
    allergens.length > 0 ||
    (group !== null && group !== "staple") ||
    (origin === "slaughter" && !needsSource) ||
    PLAIN_SUBSTANCES.includes(id)
  );
}

interface Reader {
  taxonomy: Taxonomy;
  nameOf: (tag: string) => NameReading;
}

/** The first entries on each way up from `tag`, itself included, that pass the test. */
function nearest(tag: string, taxonomy: Taxonomy, passes: (tag: string) => boolean): string[] {
  const visited = new Set([tag]);
  for (const each of visited) {
    if (!passes(each)) {
      taxonomy.get(each)?.parents.forEach((parent) => visited.add(parent));
    }
  }
  return [...visited].filter(passes);
}

/** The foods that the entry's name says it is, else those that its nearest ancestors' names do. */
function foodsOf(tag: string, { taxonomy, nameOf }: Reader): Concept[] {
  const own = nameOf(tag);
  if (own.isUnderstood) {
    return own.foods;
  }
  const inherited = nearest(tag, taxonomy, (each) => nameOf(each).isUnderstood).flatMap(
    (each) => nameOf(each).foods,
  );
  // "Meat" and "oil" say nothing by themselves, but "pork meat" does.
  const telling = inherited.filter(({ id, isGeneric }) => id !== "meat" && !isGeneric);
  return telling.length > 0 && telling.every(passesToKinds) ? inherited : [];
}

function inheritedAllergens(lineage: string[], { taxonomy, nameOf }: Reader): Allergen[] {
  return lineage.flatMap((tag) => [
    ...(taxonomy.get(tag)?.properties.get("allergens")?.split(",") ?? []).flatMap(readAllergenTerm),
    ...(nameOf(tag).isUnderstood ? nameOf(tag).foods : [])
      .filter(({ id }) => !MIXED_KINDS.includes(id))
      .flatMap(({ allergens }) => allergens),
  ]);
}

/** What the foods need besides, to be as doubtful as the taxonomy says. Null if nothing would do. */
function originConcepts(tag: string, ids: ConceptId[], taxonomy: Taxonomy): ConceptId[] | null {
  const valuesOf = (property: string): (string | undefined)[] => {
    const valueOf = (each: string): string | undefined =>
      taxonomy.get(each)?.properties.get(property);
    return nearest(tag, taxonomy, (each) => valueOf(each) !== undefined).map(valueOf);
  };
  const [vegan, vegetarian] = [valuesOf("vegan"), valuesOf("vegetarian")];
  const origins = new Set(ids.map((id) => conceptWithId(id)?.origin));
  const isFromAnimal = origins.has("animal") || origins.has("cheese") || origins.has("slaughter");
  if (isFromAnimal && vegan.length > 0 && vegan.every((value) => value === "yes")) {
    // One of the two has misread the name, as in "milk cap", which is a mushroom.
    return null;
  }
  if (origins.has("slaughter")) {
    return [];
  }
  if (vegetarian.includes("no") || (vegan.includes("no") && !isFromAnimal)) {
    return null;
  }
  const needsDoubt = vegetarian.includes("maybe")
    ? !origins.has("any") && !origins.has("cheese")
    : vegan.includes("maybe") && origins.size === 1 && origins.has("plant");
  return needsDoubt ? ["other-doubtful-substance"] : [];
}

/** The built-in concepts that an entry stands for, or null if its allergens cannot be known. */
function conceptsOf(tag: string, reader: Reader): ConceptId[] | null {
  const { taxonomy, nameOf } = reader;
  const lineage = [tag, ...ancestorsOf(tag, taxonomy)];
  const isDoubtful = lineage.some(
    (each) => nameOf(each).isMixture || taxonomy.get(each)?.properties.has("likely_allergens"),
  );
  const foods = foodsOf(tag, reader).map(({ id }) =>
    id === "other-vegetable" && isVegetableGroup(tag) ? "vegetables" : (id as ConceptId),
  );
  if (isDoubtful || foods.length === 0) {
    return null;
  }
  const held = allergensOfConcepts(foods);
  const missing = inheritedAllergens(lineage, reader).filter((each) => !held.includes(each));
  const ids = [...new Set([...foods, ...missing.map((each) => ALLERGEN_CONCEPTS[each])])];
  const origins = originConcepts(tag, ids, taxonomy);
  const allergens = allergensOfConcepts(ids);
  const explainsName = nameOf(tag).allergens.every((each) => allergens.includes(each));
  return origins && explainsName ? [...ids, ...origins] : null;
}

function createReader(taxonomy: Taxonomy): Reader {
  const readings = new Map<string, NameReading>();
  function nameOf(tag: string): NameReading {
    const reading = readings.get(tag) ?? readEntryName(tag, taxonomy.get(tag)?.names);
    readings.set(tag, reading);
    return reading;
  }
  return { taxonomy, nameOf };
}

/**
 * The names, in the supported languages, that the built-in words lack. A name that several entries
 * share means them all, and is left out if any of them is.
 */
export function termsOfTaxonomy(ingredients: Taxonomy): AddedTerm[] {
  const reader = createReader(ingredients);
  const names = [...ingredients].flatMap(([tag, entry]) => {
    const concepts = conceptsOf(tag, reader);
    return LANGUAGES.flatMap(({ code }) =>
      (entry.names.get(code) ?? []).map((text) => ({ text, language: code, concepts })),
    );
  });
  const groups = Map.groupBy(names, (name) => [name.language, ...wordsOf(name.text)].join(" "));
  return [...groups.values()].flatMap((group): AddedTerm | [] => {
    const { text = "", language = null } = group[0] ?? {};
    const isUsable =
      group.every(({ concepts }) => concepts !== null) &&
      text.length >= MIN_TERM_LENGTH &&
      text.length <= MAX_TERM_LENGTH &&
      whyNotTeachable(text, language) === undefined;
    const concepts = [...new Set(group.flatMap((name) => name.concepts ?? []))];
    return isUsable ? { text, language, concepts, isImported: true } : [];
  });
}
