// Turns Open Food Facts' taxonomies into what a lexicon holds.
import { wordsOf } from "../../../base/index.ts";
import type { Allergen } from "../../allergens.ts";
import { categoryOfTags } from "../../categories/tag-rules.ts";
import { LANGUAGES } from "../../languages/index.ts";
import { readAllergenTerm } from "../allergen-terms.ts";
import { isFood } from "../parser/items.ts";
import { annotateText } from "../parser/parse-text.ts";
import { type Concept, type ConceptId, conceptWithId } from "./concepts.ts";
import { type AddedTerm, BUILT_IN_LEXICON, MAX_TERM_LENGTH } from "./lexicon.ts";
import { allergensOfConcepts } from "./meanings.ts";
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

/** Entries whose names say less than they stand for. */
const KINDS = new Map<string, ConceptId>([
  ["en:vegetable", "other-vegetable"],
  ["en:root-vegetable", "other-vegetable"],
  ["en:legume", "other-vegetable"],
  ["en:fruit", "other-fruit"],
  ["en:herb", "other-herb"],
  ["en:meat", "other-meat"],
]);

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
/** A taxonomy files a mixture under its main ingredient, as it does surimi under fish. */
const MIXTURE_WORD =
  /^(?:prepar|mix|melange|blend|compound|stuff|farc|fourr|coat|enrob|marin[ae][dt]|season|assaisonn|surimi|substitut|imitation|special|pates?$|pastes?$|bases?$)/;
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

/** What the built-in words make of an entry's name. */
interface NameReading {
  foods: Concept[];
  /** Every word is known, and they say what the food is made from. */
  isUnderstood: boolean;
  isMixture: boolean;
}

function readName(tag: string, taxonomy: Taxonomy): NameReading {
  const kind = conceptWithId(KINDS.get(tag) ?? "");
  if (kind) {
    return { foods: [kind], isUnderstood: true, isMixture: false };
  }
  const names = taxonomy.get(tag)?.names;
  const name = (names?.get("en") ?? names?.get(tag.slice(0, 2)))?.[0] ?? "";
  const { items } = annotateText(name, BUILT_IN_LEXICON);
  // "Rice flour" has ruled out the gluten that "flour" would bring back.
  const foods = items.flatMap((item) =>
    item.concept &&
    isFood(item) &&
    !item.isNegated &&
    item.concept.usualAllergens.every((allergen) => item.allergens.includes(allergen))
      ? (conceptWithId(item.concept.id) ?? [])
      : [],
  );
  const areWordsKnown = items.every(
    ({ isKnown, concept }) => isKnown && concept?.id !== "foreign-word",
  );
  return {
    foods,
    isUnderstood: areWordsKnown && foods.some((food) => !food.isGeneric || food.additive),
    isMixture:
      items.some(({ concept }) => concept?.isRecipe || concept?.id === "flavouring") ||
      wordsOf(name).some((word) => MIXTURE_WORD.test(word)),
  };
}

/** Whether any kind of this food has its allergens and no others. That is not true of "alcohol". */
function passesToKinds({ id, group, allergens, origin, additive, isGeneric }: Concept): boolean {
  return (
    isGeneric ||
    additive !== null ||
    allergens.length > 0 ||
    (group !== null && group !== "staple") ||
    (origin === "slaughter" && id !== "animal") ||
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
  // An unknown word with "oil" or "flour" may be any source, whatever else the name has.
  const isKnown = inherited.length > 0 && inherited.every(passesToKinds);
  const named = own.foods.filter(({ allergens }) => allergens.length > 0);
  return isKnown ? [...inherited, ...named] : [];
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
  if (origins.has("slaughter")) {
    return [];
  }
  const isFromAnimal = origins.has("animal") || origins.has("cheese");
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
  const foods = isDoubtful ? [] : foodsOf(tag, reader).map(({ id }) => id as ConceptId);
  if (foods.length === 0) {
    return null;
  }
  const held = allergensOfConcepts(foods);
  const missing = inheritedAllergens(lineage, reader).filter((each) => !held.includes(each));
  const ids = [...new Set([...foods, ...missing.map((each) => ALLERGEN_CONCEPTS[each])])];
  const origins = originConcepts(tag, ids, taxonomy);
  return origins && [...ids, ...origins];
}

function createReader(taxonomy: Taxonomy): Reader {
  const readings = new Map<string, NameReading>();
  function nameOf(tag: string): NameReading {
    const reading = readings.get(tag) ?? readName(tag, taxonomy);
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
