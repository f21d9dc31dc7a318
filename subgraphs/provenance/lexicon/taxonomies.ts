import { UserFacingError } from "../../../lib/base/index.ts";
import {
  type AddedTerm,
  broaderTagsOf,
  type Taxonomy,
  termsOfTaxonomy,
  unknownWordsMatching,
} from "../../../lib/food/index.ts";
import {
  audit,
  fromJson,
  OPERATOR,
  type Queryable,
  toJson,
  type Transaction,
} from "../../../lib/platform/index.ts";
import { type ByteSource, readTaxonomy } from "../../../lib/readers/index.ts";
import { productIdsWithSourceCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { withWriter } from "../write-path/commit.ts";
import { productIdsWithWords } from "../write-path/product-word-rows.ts";
import { queueRereads } from "../write-path/reread-rows.ts";
import { markLexiconChanged, TAXONOMY_SOURCE } from "./stored-lexicon.ts";

export const TAXONOMY_KINDS = ["INGREDIENTS", "CATEGORIES"] as const;
export type TaxonomyKind = (typeof TAXONOMY_KINDS)[number];

/** An added term, or a category tag with its broader tags. */
type Item = AddedTerm | [tag: string, broader: string[]];

interface ImportedTaxonomy {
  kind: TaxonomyKind;
  size: number;
  importedAt: Date;
}

interface KindRule {
  itemsOf: (taxonomy: Taxonomy) => Item[];
  /** A tag that only the other kind has. The two files have the same form, and are easily swapped. */
  foreignTag: string;
}

const KINDS: Record<TaxonomyKind, KindRule> = {
  INGREDIENTS: { itemsOf: termsOfTaxonomy, foreignTag: "en:plant-based-foods" },
  CATEGORIES: { itemsOf: broaderTagsOf, foreignTag: "en:e330" },
};

export async function listTaxonomies(db: Queryable): Promise<ImportedTaxonomy[]> {
  const rows = await db.taxonomy.findMany({ omit: { content: true }, orderBy: { kind: "desc" } });
  return rows.map((row) => ({ ...row, kind: row.kind as TaxonomyKind }));
}

/** The licence and the credit, as an export gives them. */
export async function taxonomyCredit(db: Queryable): Promise<string> {
  const source = await db.source.findUniqueOrThrow({ where: { key: TAXONOMY_SOURCE } });
  return [source.licence, source.attribution ?? source.name].filter(Boolean).join(": ");
}

/** The items that only one of the lists has. */
function differenceOf(before: Item[], after: Item[]): Item[] {
  // PostgreSQL reorders an object's keys.
  const keyOf = (item: Item): string =>
    JSON.stringify(Array.isArray(item) ? item : [item.text, item.language, item.concepts]);
  const without = (items: Item[], others: Item[]): Item[] => {
    const keys = new Set(others.map(keyOf));
    return items.filter((item) => !keys.has(keyOf(item)));
  };
  return [...without(before, after), ...without(after, before)];
}

async function productIdsAffectedBy(db: Queryable, items: Item[]): Promise<number[]> {
  const tags = items.flatMap((item) => (Array.isArray(item) ? item[0] : []));
  const words = items.flatMap((item) => (Array.isArray(item) ? [] : unknownWordsMatching(item)));
  return [
    ...(tags.length > 0 ? await productIdsWithSourceCategories(db, tags) : []),
    ...(words.length > 0 ? await productIdsWithWords(db, words) : []),
  ];
}

/** Replaces a taxonomy, or with no items removes it. Returns how many products it queued. */
async function replaceTaxonomy(
  tx: Transaction,
  kind: TaxonomyKind,
  items: Item[],
): Promise<number> {
  const stored = await tx.taxonomy.findUnique({ where: { kind } });
  const isRemoval = items.length === 0;
  if (isRemoval && !stored) {
    throw new UserFacingError(`no taxonomy of ${kind.toLowerCase()} is imported.`);
  }
  await tx.taxonomy.deleteMany({ where: { kind } });
  if (!isRemoval) {
    const data = { kind, content: toJson(items), size: items.length, importedAt: new Date() };
    await tx.taxonomy.createMany({ data });
  }
  await markLexiconChanged(tx);
  await audit(tx, OPERATOR, isRemoval ? "taxonomyRemove" : "taxonomyImport", ["taxonomy", kind], {
    before: stored ? { entries: stored.size } : undefined,
    after: isRemoval ? undefined : { entries: items.length },
  });
  const changed = differenceOf(stored ? fromJson<Item[]>(stored.content) : [], items);
  return queueRereads(tx, {
    productIds: await productIdsAffectedBy(tx, changed),
    actor: OPERATOR,
    reason: `${isRemoval ? "Removed" : "Imported"} Open Food Facts' taxonomy of ${kind.toLowerCase()}.`,
  });
}

export async function importTaxonomy(
  services: Services,
  kind: TaxonomyKind,
  source: ByteSource,
): Promise<{ entryCount: number; size: number; rereadCount: number }> {
  const taxonomy = await readTaxonomy(source);
  const { itemsOf, foreignTag } = KINDS[kind];
  const name = kind.toLowerCase();
  if (taxonomy.has(foreignTag)) {
    throw new UserFacingError(`the file is not the taxonomy of ${name}: it has ${foreignTag}.`);
  }
  const items = itemsOf(taxonomy);
  if (items.length === 0) {
    throw new UserFacingError(`the file adds nothing to the built-in ${name}. Nothing changed.`);
  }
  const rereadCount = await withWriter(services, ({ tx }) => replaceTaxonomy(tx, kind, items));
  return { entryCount: taxonomy.size, size: items.length, rereadCount };
}

/** Returns how many products it queued to be read again. */
export function removeTaxonomy(services: Services, kind: TaxonomyKind): Promise<number> {
  return withWriter(services, ({ tx }) => replaceTaxonomy(tx, kind, []));
}
