import {
  InputError,
  parseLanguage,
  quote,
  requireCount,
  requireText,
  slugOf,
} from "../../lib/base/index.ts";
import {
  type Actor,
  audit,
  type Database,
  fromJson,
  type Prisma,
  type Queryable,
  advisoryLock,
  transact,
} from "../../lib/platform/index.ts";

export type Category = Omit<Prisma.CategoryModel, "names"> & { names: Record<string, string> };

interface CategoryInput {
  name?: string | null;
  names?: readonly { language: string; text: string }[] | null;
  icon?: string | null;
  description?: string | null;
  sortOrder?: number | null;
}

const MAX_CATEGORIES = 200;

export async function listCategories(db: Queryable): Promise<Category[]> {
  const rows = await db.category.findMany({ orderBy: [{ sortOrder: "asc" }, { slug: "asc" }] });
  return rows.map((row) => ({ ...row, names: fromJson(row.names) }));
}

/** Reads a category as people write it: its slug, or its name in any language. */
export function findCategory(categories: readonly Category[], text: string): Category | undefined {
  const wanted = slugOf(text.replace(/\band\b/gi, ""));
  const isNamed = ({ name, names }: Category): boolean =>
    [name, ...Object.values(names)].some((each) => slugOf(each) === wanted);
  return categories.find(({ slug }) => slug === wanted) ?? categories.find(isNamed);
}

export function requireCategory(
  categories: readonly Category[],
  text: string,
  field: string[],
): Category {
  const category = categories.find(({ slug }) => slug === text) ?? findCategory(categories, text);
  if (!category) {
    const message = `There is no category ${quote(text)}; the query "categories" lists them.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return category;
}

function readNames(names: NonNullable<CategoryInput["names"]>): Record<string, string> {
  const field = ["input", "names"];
  const entries = requireCount(names, [0, 50], field).map(({ language, text }) => [
    parseLanguage(requireText(language, 20, field), field),
    requireText(text, 100, field),
  ]);
  return Object.fromEntries(entries) as Record<string, string>;
}

export function saveCategory(
  db: Database,
  actor: Actor,
  slug: string,
  input: CategoryInput,
): Promise<Category> {
  return transact(db, async (tx) => {
    if (!/^[a-z0-9]+(-[a-z0-9]+)*$/.test(slug) || slug.length > 60) {
      const message =
        "A slug is up to 60 lower-case letters and digits, with hyphens between words.";
      throw new InputError("INVALID_INPUT", message, ["slug"]);
    }
    await advisoryLock(tx, "categories");
    const all = await listCategories(tx);
    const before = all.find((category) => category.slug === slug);
    if (!before && all.length >= MAX_CATEGORIES) {
      throw new InputError("INVALID_INPUT", `There may be ${MAX_CATEGORIES} categories at most.`);
    }

    const optionalField = (key: "icon" | "description", maxLength: number): string | null => {
      const given = input[key] === undefined ? before?.[key] : input[key];
      return given ? requireText(given, maxLength, ["input", key]) : null;
    };
    const after: Category = {
      slug,
      name: requireText(input.name ?? before?.name ?? "", 100, ["input", "name"]),
      names: input.names ? readNames(input.names) : (before?.names ?? {}),
      icon: optionalField("icon", 16),
      description: optionalField("description", 300),
      sortOrder: input.sortOrder ?? before?.sortOrder ?? all.length,
    };
    await tx.category.upsert({ where: { slug }, create: after, update: after });
    await audit(tx, actor, "categorySave", ["category", slug], { before, after });
    return after;
  });
}
