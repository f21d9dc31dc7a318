import currencies from "country-to-currency";
import {
  InputError,
  mainLanguageOf,
  parseCurrency,
  parseLanguage,
  requireCountry,
} from "../../lib/base/index.ts";
import { EVERYWHERE } from "../../lib/food/index.ts";
import {
  type Actor,
  audit,
  type Database,
  type Prisma,
  type Queryable,
  type Settings,
  transact,
} from "../../lib/platform/index.ts";

export interface Country {
  code: string;
  currency: string | null;
  language: string;
  isNutriScoreOfficial: boolean | null;
  productCount: number;
}

interface CountryInput {
  currency?: string | null;
  language?: string | null;
  isNutriScoreOfficial?: boolean | null;
}

/**
 * The default when no product names a country. Any would do; this one is first in the reference
 * data.
 */
const EMPTY_CATALOG_COUNTRY = "PL";

/** `DEFAULT_COUNTRY`, else the country with the most products. */
export async function defaultCountry(db: Queryable, settings: Settings): Promise<string> {
  if (settings.DEFAULT_COUNTRY) {
    return settings.DEFAULT_COUNTRY;
  }
  const largest = await db.country.findFirst({
    where: { code: { not: EVERYWHERE }, productCount: { gt: 0 } },
    orderBy: [{ productCount: "desc" }, { code: "asc" }],
  });
  return largest?.code ?? EMPTY_CATALOG_COUNTRY;
}

function countryFromRows(code: string, rows: readonly Prisma.CountryModel[]): Country {
  const [own, everywhere] = [code, EVERYWHERE].map((key) => rows.find((row) => row.code === key));
  return {
    code,
    currency: own?.currency ?? (currencies as Record<string, string>)[code] ?? null,
    language: own?.language ?? mainLanguageOf(code),
    isNutriScoreOfficial: own?.isNutriScoreOfficial ?? null,
    productCount: (own?.productCount ?? 0) + (everywhere?.productCount ?? 0),
  };
}

/** Returns a country for every code, even one that has no row in the catalog. */
export async function countriesWithCodes(
  db: Queryable,
  codes: readonly string[],
): Promise<Country[]> {
  const rows = await db.country.findMany({ where: { code: { in: [...codes, EVERYWHERE] } } });
  return codes.map((code) => countryFromRows(code, rows));
}

export async function countryWithCode(db: Queryable, code: string): Promise<Country> {
  return countryFromRows(
    code,
    await db.country.findMany({ where: { code: { in: [code, EVERYWHERE] } } }),
  );
}

export async function listCountries(db: Queryable): Promise<Country[]> {
  const rows = await db.country.findMany({ orderBy: [{ productCount: "desc" }, { code: "asc" }] });
  return rows
    .filter(({ code }) => code !== EVERYWHERE)
    .map(({ code }) => countryFromRows(code, rows));
}

export function updateCountry(
  db: Database,
  actor: Actor,
  given: string,
  input: CountryInput,
): Promise<Country> {
  return transact(db, async (tx) => {
    const code = requireCountry(given, ["code"]);
    const changes = {
      currency: input.currency && parseCurrency(input.currency, ["input", "currency"]),
      language: input.language && parseLanguage(input.language, ["input", "language"]),
      isNutriScoreOfficial: input.isNutriScoreOfficial,
    };
    if (changes.currency === "" || changes.language === "") {
      throw new InputError("INVALID_INPUT", "Give null, not empty text, to reset a value.", [
        "input",
      ]);
    }
    const before = await countryWithCode(tx, code);
    await tx.country.upsert({ where: { code }, create: { code, ...changes }, update: changes });
    const after = await countryWithCode(tx, code);
    await audit(tx, actor, "countryUpdate", ["country", code], { before, after });
    return after;
  });
}
