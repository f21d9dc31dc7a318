import { DAY_MS, enumInWords, InputError, isUuid, optionalText } from "../../../lib/base/index.ts";
import { extraAmountsIn, productLabelOf } from "../../../lib/food/index.ts";
import {
  type Database,
  defineRevisions,
  fromJson,
  type Prisma,
  type Queryable,
  toJson,
} from "../../../lib/platform/index.ts";
import { requireProduct } from "../../catalog/index.ts";
import { requireTime, sameUtcDay, type TimeSpan } from "../calendar.ts";
import { writeJournal } from "../write-lock.ts";
import {
  type Food,
  foodOf,
  freeEntryFood,
  isApproximate,
  type MealNutrition,
  type MealNutritionInput,
  nutritionIn,
  type Portion,
  type PortionInput,
  readPortion,
  requireMeasurable,
  type Unit,
} from "./food.ts";

export interface Meal extends Portion {
  id: string;
  productId: number | null;
  name: string;
  eatenAt: Date;
  nutrition: MealNutrition;
  isApproximate: boolean;
}

interface MealInput extends PortionInput {
  productId?: string | null;
  name?: string | null;
  nutrition?: MealNutritionInput | null;
  eatenAt?: Date | null;
  idempotencyKey?: string | null;
}

interface SeenMeal {
  id: string;
  revision?: string | null;
}

type MealRow = Prisma.MealModel;

/** What was eaten, apart from how much and when. */
interface EatenFood {
  productId: number | null;
  name: string | null;
  food: Food;
}

const ONE_SERVING: Portion = { amount: 1, unit: "SERVING" };
const MAX_MEALS_PER_DAY = 200;
const MAX_PLAN_AHEAD_MS = 7 * DAY_MS;

export const mealRevisions = defineRevisions<Omit<Meal, "id" | "productId" | "isApproximate">>(
  "entry",
  {
    name: "the name",
    amount: "the amount",
    unit: { label: "the unit", describe: enumInWords },
    eatenAt: { label: "the time", describe: () => "different" },
    nutrition: "the nutrition",
  },
);

export function mealOf({ id, productId, name, eatenAt, amount, ...row }: MealRow): Meal {
  const [food, unit] = [fromJson<Food>(row.food), row.unit as Unit];
  return {
    id,
    productId,
    name,
    eatenAt,
    amount,
    unit,
    nutrition: nutritionIn(food, { amount, unit }),
    isApproximate: isApproximate(food, unit),
  };
}

export async function mealsIn(db: Queryable, userId: string, span: TimeSpan): Promise<Meal[]> {
  const rows = await db.meal.findMany({
    where: { userId, eatenAt: { gte: span.startsAt, lt: span.endsAt } },
    orderBy: [{ eatenAt: "asc" }, { id: "asc" }],
  });
  return rows.map(mealOf);
}

function throwInvalid(message: string, field: string): never {
  throw new InputError("INVALID_INPUT", message, ["input", field]);
}

async function readEatenFood(
  db: Queryable,
  input: MealInput,
  portion: Portion,
  old?: MealRow,
): Promise<EatenFood> {
  const previous = old && {
    productId: old.productId,
    name: old.name,
    food: fromJson<Food>(old.food),
  };
  if (input.nutrition && (input.productId != null || previous?.productId)) {
    throwInvalid(
      "A product's nutrition comes from the catalog. Only a free entry takes it.",
      "nutrition",
    );
  }
  if (input.productId != null && input.productId !== String(previous?.productId)) {
    const product = await requireProduct(db, input.productId, ["input", "productId"]);
    return { productId: product.id, name: productLabelOf(product), food: foodOf(product) };
  }
  if (previous && !input.nutrition) {
    return previous;
  }
  // A client that knows only the main nutrients must not erase the extra ones.
  const kept = previous && extraAmountsIn(nutritionIn(previous.food, portion));
  const food = freeEntryFood({ ...kept, ...input.nutrition }, portion);
  return { productId: null, name: previous?.name ?? null, food };
}

/** Validates the input and returns the entry's columns. For an edit, `old` is the existing row. */
async function columnsOf(
  db: Queryable,
  userId: string,
  input: MealInput,
  old?: MealRow,
): Promise<Omit<Prisma.MealCreateInput, "userId">> {
  const given = readPortion(input) ?? (old && { amount: old.amount, unit: old.unit as Unit });
  if (!given && input.productId != null) {
    throwInvalid("Say how much: give grams, millilitres or servings.", "grams");
  }
  const portion = given ?? ONE_SERVING;
  const { productId, food, ...eaten } = await readEatenFood(db, input, portion, old);
  requireMeasurable(food, portion);
  const name =
    optionalText(input.name, 200, ["input", "name"]) ??
    eaten.name ??
    throwInvalid("Give a productId, or a name for a free entry.", "name");

  const time = input.eatenAt ?? old?.eatenAt ?? new Date();
  const eatenAt = requireTime(time, ["input", "eatenAt"], MAX_PLAN_AHEAD_MS);
  const others = { userId, eatenAt: sameUtcDay(eatenAt), id: { not: old?.id } };
  if ((await db.meal.count({ where: others })) >= MAX_MEALS_PER_DAY) {
    throwInvalid(`A day holds at most ${MAX_MEALS_PER_DAY} entries.`, "eatenAt");
  }
  return { productId, name, ...portion, food: toJson(food), eatenAt };
}

async function requireMeal(
  db: Queryable,
  userId: string,
  { id, revision }: SeenMeal,
): Promise<MealRow> {
  const row = isUuid(id) && (await db.meal.findUnique({ where: { id, userId } }));
  if (!row) {
    throw new InputError("NOT_FOUND", "Your journal has no entry with this id.", ["id"]);
  }
  mealRevisions.requireUnchanged(revision, mealOf(row));
  return row;
}

export function logMeal(db: Database, userId: string, input: MealInput): Promise<Meal> {
  return writeJournal(db, userId, async (tx) => {
    const idempotencyKey = optionalText(input.idempotencyKey, 200, ["input", "idempotencyKey"]);
    const existing =
      idempotencyKey && (await tx.meal.findFirst({ where: { userId, idempotencyKey } }));
    if (existing) {
      return mealOf(existing);
    }
    const columns = await columnsOf(tx, userId, input);
    return mealOf(await tx.meal.create({ data: { userId, idempotencyKey, ...columns } }));
  });
}

export function updateMeal(
  db: Database,
  userId: string,
  { id, revision, input }: SeenMeal & { input: MealInput },
): Promise<Meal> {
  return writeJournal(db, userId, async (tx) => {
    const data = await columnsOf(
      tx,
      userId,
      input,
      await requireMeal(tx, userId, { id, revision }),
    );
    return mealOf(await tx.meal.update({ where: { id }, data }));
  });
}

export function deleteMeal(db: Database, userId: string, seen: SeenMeal): Promise<Meal> {
  return writeJournal(db, userId, async (tx) => {
    const { id } = await requireMeal(tx, userId, seen);
    return mealOf(await tx.meal.delete({ where: { id } }));
  });
}
