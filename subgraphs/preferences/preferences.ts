import {
  enumInWords,
  InputError,
  listInWords,
  parseCountry,
  parseLanguage,
  quote,
  requireInRange,
} from "../../lib/base/index.ts";
import {
  createRowCache,
  defineRevisions,
  type Queryable,
  transact,
} from "../../lib/platform/index.ts";
import type { RequestScope } from "../contracts/index.ts";
import { checkAvoidedIngredients, NO_RESTRICTIONS, type Restrictions } from "./restrictions.ts";

export interface Preferences extends Restrictions {
  country: string | null;
  language: string | null;
  timeZone: string | null;
  householdSize: number;
  updatedAt: Date | null;
}

type PreferencesInput = {
  [Key in Exclude<keyof Preferences, "updatedAt">]?: Preferences[Key] | null;
};

export const MAX_HOUSEHOLD_SIZE = 20;

const DEFAULTS: Preferences = {
  ...NO_RESTRICTIONS,
  country: null,
  language: null,
  timeZone: null,
  householdSize: 1,
  updatedAt: null,
};

function describeConstants(constants: readonly string[]): string {
  return listInWords(constants.map(enumInWords)) || "empty";
}

export const preferenceRevisions = defineRevisions<Omit<Preferences, "updatedAt">>(
  "set of preferences",
  {
    country: "the country",
    language: "the language",
    timeZone: "the time zone",
    diet: { label: "the diet", describe: enumInWords },
    avoidAllergens: { label: "the list of allergens", describe: describeConstants },
    avoidIngredients: "the list of ingredients",
    healthConditions: { label: "the list of health conditions", describe: describeConstants },
    strictDiet: "leaving out what may not fit the diet",
    strictAllergens: "leaving out unknown allergens",
    avoidTraces: "leaving out traces",
    householdSize: "the size of the household",
  },
);

/** Checks a time zone argument. An absent or empty one gives null. */
export function parseTimeZone(text: string | null | undefined, field: string[]): string | null {
  const name = text?.trim();
  if (!name) {
    return null;
  }
  try {
    const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: name }).resolvedOptions();
    // Offsets are refused, as PostgreSQL reads their sign the other way round.
    if (/^[A-Z]/.test(timeZone)) {
      return timeZone.toLowerCase() === name.toLowerCase() || !name.includes("/") ? timeZone : name;
    }
  } catch {
    // An unknown name gets the same error as an offset, below.
  }
  const message = `${quote(name)} is not an IANA time zone, such as Europe/Warsaw.`;
  throw new InputError("INVALID_INPUT", message, field);
}

/** Someone who is not signed in, or has saved nothing, has the defaults. */
export async function preferencesOf(db: Queryable, userId?: string): Promise<Preferences> {
  const row = userId && (await db.preference.findUnique({ where: { userId } }));
  return row ? (row as Preferences) : DEFAULTS;
}

const preferencesCache = createRowCache<string, Preferences>("people", 10_000);

export function viewerPreferences(scope: RequestScope): Promise<Preferences> {
  const userId = scope.viewer.identity?.userId;
  return preferencesCache.load(scope, userId ?? "", () => preferencesOf(scope.db, userId));
}

/** Undefined leaves a column alone, so two changes to different fields never undo each other. */
function ifGiven<Given, Stored>(
  value: Given | undefined,
  read: (value: Given) => Stored,
): Stored | undefined {
  return value === undefined ? undefined : read(value);
}

export async function updatePreferences(
  { db, hooks }: Pick<RequestScope, "db" | "hooks">,
  userId: string,
  input: PreferencesInput,
  revision?: string | null,
): Promise<Preferences> {
  const wanted = {
    country: ifGiven(input.country, (code) => parseCountry(code, ["input", "country"])),
    language: ifGiven(input.language, (code) => parseLanguage(code, ["input", "language"])),
    timeZone: ifGiven(input.timeZone, (name) => parseTimeZone(name, ["input", "timeZone"])),
    diet: ifGiven(input.diet, (diet) => diet ?? DEFAULTS.diet),
    avoidAllergens: ifGiven(input.avoidAllergens, (allergens) => [...new Set(allergens)]),
    avoidIngredients: ifGiven(input.avoidIngredients, (terms) =>
      checkAvoidedIngredients(terms ?? [], ["input", "avoidIngredients"]),
    ),
    healthConditions: ifGiven(input.healthConditions, (conditions) => [...new Set(conditions)]),
    strictDiet: ifGiven(input.strictDiet, Boolean),
    strictAllergens: ifGiven(input.strictAllergens, Boolean),
    avoidTraces: ifGiven(input.avoidTraces, Boolean),
    householdSize: ifGiven(input.householdSize, (size) =>
      requireInRange(size ?? 1, [1, MAX_HOUSEHOLD_SIZE], ["input", "householdSize"]),
    ),
  };
  return transact(db, async (tx) => {
    await tx.preference.createMany({ data: { userId }, skipDuplicates: true });
    await tx.$executeRaw`SELECT FROM preferences.preference WHERE user_id = ${userId}::uuid FOR UPDATE`;
    const before = await preferencesOf(tx, userId);
    const data = preferenceRevisions.changesIn(wanted, revision, before);
    if (data.timeZone && !before.timeZone) {
      for (const { onFirstTimeZone } of hooks) {
        await onFirstTimeZone?.(tx, userId, data.timeZone);
      }
    }
    return (await tx.preference.update({ where: { userId }, data })) as Preferences;
  });
}
