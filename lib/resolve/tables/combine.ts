import {
  categorise,
  checkedTable,
  checkedTableWithExtras,
  errorsOf,
  equivalentOf,
  factEntries,
  type Facts,
  factsFromEntries,
  type FailedCheck,
  isExtraCheck,
  type Nutrient,
  NUTRIENT_FIELDS,
  type NutrientField,
  NUTRIENTS,
  type NutrientValue,
  type TableName,
} from "../../food/index.ts";
import type { Claim } from "../evidence.ts";
import { isNutrientField } from "../fields.ts";

export interface NutrientClaim extends Claim {
  value: NutrientValue;
}

/** A nutrition table on one basis, with who says each value. */
export type ClaimedTable = Map<NutrientField, NutrientClaim>;

/** Returns checks that a table fails, for the product in hand. */
export type TableChecker = (
  table: ReadonlyMap<NutrientField, { value: NutrientValue }>,
) => FailedCheck[];

const ENERGY_AND_ITS_SOURCES: Nutrient[] = [
  "energyKj",
  "energyKcal",
  "fat",
  "carbohydrates",
  "protein",
  "fibre",
  "polyols",
  "erythritol",
  "alcohol",
];

function createChecker(
  facts: Facts,
  check: (product: Parameters<typeof checkedTable>[0]) => FailedCheck[],
): TableChecker {
  const otherFacts = factEntries(facts).filter(([field]) => !isNutrientField(field));
  let profile: ReturnType<typeof categorise> | undefined;
  return (table) => {
    profile ??= categorise(facts);
    const values = [...table].map(([field, { value }]) => [field, value] as const);
    return check({ facts: factsFromEntries([...otherFacts, ...values]), profile });
  };
}

/** `facts` are the product's other facts. Its category decides which checks apply. */
export function createTableChecker(facts: Facts, name: TableName): TableChecker {
  return createChecker(facts, (product) => errorsOf(checkedTable(product, name)));
}

/** Like `createTableChecker`, for the checks that the table's extra nutrients fail. */
export function createExtrasChecker(facts: Facts, name: TableName): TableChecker {
  return createChecker(
    facts,
    (product) => checkedTableWithExtras(product, name)?.checks.filter(isExtraCheck) ?? [],
  );
}

/** Returns the errors of a combined table that none of its parts has. */
export function errorsOfCombining(
  combined: Parameters<TableChecker>[0],
  parts: readonly Parameters<TableChecker>[0][],
  errorsIn: TableChecker,
): FailedCheck[] {
  const errors = errorsIn(combined);
  const known = errors.length > 0 ? parts.flatMap(errorsIn).map(({ code }) => code) : [];
  return errors.filter(({ code }) => !known.includes(code));
}

/** Every nutrient that the check compares. Leaving out just one could hide the error, and keep it. */
function nutrientsComparedBy({ code, nutrients }: FailedCheck): Nutrient[] {
  const compared = code === "ENERGY_UNLIKE_NUTRIENTS" ? ENERGY_AND_ITS_SOURCES : nutrients;
  return compared.flatMap((nutrient) => {
    const { partOf, partCheck } = NUTRIENTS[nutrient];
    const whole = partCheck === code ? partOf : undefined;
    return [nutrient, equivalentOf(nutrient) ?? nutrient, whole ?? nutrient];
  });
}

/** Fills a table's gaps from another, except for the values that would make it fail a new check. */
export function fillGaps(
  table: ClaimedTable,
  other: ClaimedTable,
  errorsIn: TableChecker,
): ClaimedTable {
  if (table.size === 0) {
    return other;
  }
  let gaps = [...other].filter(([field]) => !table.has(field));
  while (gaps.length > 0) {
    const filled = new Map([...table, ...gaps]);
    const errors = errorsOfCombining(filled, [table, other], errorsIn);
    if (errors.length === 0) {
      return filled;
    }
    const compared = new Set<Nutrient | undefined>(errors.flatMap(nutrientsComparedBy));
    const unrelated = gaps.filter(([field]) => !compared.has(NUTRIENT_FIELDS.get(field)));
    gaps = unrelated.length < gaps.length ? unrelated : [];
  }
  return table;
}
