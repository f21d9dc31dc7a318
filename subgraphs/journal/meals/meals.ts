import { DAY_MS, InputError, isUuid, optionalText } from "../../../lib/base/index.ts";
import {
  type Database,
  fromJson,
  type Prisma,
  type Queryable,
  toJson,
} from "../../../lib/platform/index.ts";
import { requireProduct } from "../../catalog/index.ts";
import { requireTime, sameUtcDay, type Span } from "../calendar.ts";
import { writeJournal } from "../write-lock.ts";
import {
  type Food,
  foodOf,
  freeFood,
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

type Row = Prisma.MealModel;

/** What was eaten, apart from how much and when. */
interface Dish {
  productId: number | null;
  name: string | null;
  food: Food;
}

const ONE_SERVING: Portion = { amount: 1, unit: "SERVING" };
const MOST_MEALS_A_DAY = 200;
const PLANNED_AHEAD_MS = 7 * DAY_MS;

export function mealOf({ id, productId, name, eatenAt, amount, ...row }: Row): Meal {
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

export async function mealsIn(db: Queryable, userId: string, span: Span): Promise<Meal[]> {
  const rows = await db.meal.findMany({
    where: { userId, eatenAt: { gte: span.startsAt, lt: span.endsAt } },
    orderBy: [{ eatenAt: "asc" }, { id: "asc" }],
  });
  return rows.map(mealOf);
}

function refuse(message: string, field: string): never {
  throw new InputError("INVALID_INPUT", message, ["input", field]);
}

async function dishOf(db: Queryable, input: MealInput, portion: Portion, old?: Row): Promise<Dish> {
  const kept = old && { productId: old.productId, name: old.name, food: fromJson<Food>(old.food) };
  if (input.nutrition && (input.productId != null || kept?.productId)) {
    refuse(
      "A product's nutrition comes from the catalog. Only a free entry takes it.",
      "nutrition",
    );
  }
  if (input.productId != null && input.productId !== String(kept?.productId)) {
    const product = await requireProduct(db, input.productId, ["input", "productId"]);
    const name = product.facts.name ?? `Product ${product.barcode}`;
    return { productId: product.id, name, food: foodOf(product) };
  }
  if (kept && !input.nutrition) {
    return kept;
  }
  const food = freeFood(input.nutrition ?? {}, portion);
  return { productId: null, name: kept?.name ?? null, food };
}

/** The columns of an entry after the input, which for an edit changes `old`. */
async function columnsOf(
  db: Queryable,
  userId: string,
  input: MealInput,
  old?: Row,
): Promise<Omit<Prisma.MealCreateInput, "userId">> {
  const given = readPortion(input) ?? (old && { amount: old.amount, unit: old.unit as Unit });
  if (!given && input.productId != null) {
    refuse("Say how much: give grams, millilitres or servings.", "grams");
  }
  const portion = given ?? ONE_SERVING;
  const { productId, food, ...dish } = await dishOf(db, input, portion, old);
  requireMeasurable(food, portion);
  const name =
    optionalText(input.name, 200, ["input", "name"]) ??
    dish.name ??
    refuse("Give a productId, or a name for a free entry.", "name");

  const time = input.eatenAt ?? old?.eatenAt ?? new Date();
  const eatenAt = requireTime(time, ["input", "eatenAt"], PLANNED_AHEAD_MS);
  const others = { userId, eatenAt: sameUtcDay(eatenAt), id: { not: old?.id } };
  if ((await db.meal.count({ where: others })) >= MOST_MEALS_A_DAY) {
    refuse(`A day holds at most ${MOST_MEALS_A_DAY} entries.`, "eatenAt");
  }
  return { productId, name, ...portion, food: toJson(food), eatenAt };
}

async function requireMeal(db: Queryable, userId: string, id: string): Promise<Row> {
  const row = isUuid(id) && (await db.meal.findUnique({ where: { id, userId } }));
  if (!row) {
    throw new InputError("NOT_FOUND", "Your journal has no entry with this id.", ["id"]);
  }
  return row;
}

export function logMeal(db: Database, userId: string, input: MealInput): Promise<Meal> {
  return writeJournal(db, userId, async (tx) => {
    const idempotencyKey = optionalText(input.idempotencyKey, 200, ["input", "idempotencyKey"]);
    const first =
      idempotencyKey && (await tx.meal.findFirst({ where: { userId, idempotencyKey } }));
    if (first) {
      return mealOf(first);
    }
    const columns = await columnsOf(tx, userId, input);
    return mealOf(await tx.meal.create({ data: { userId, idempotencyKey, ...columns } }));
  });
}

export function updateMeal(
  db: Database,
  userId: string,
  id: string,
  input: MealInput,
): Promise<Meal> {
  return writeJournal(db, userId, async (tx) => {
    const data = await columnsOf(tx, userId, input, await requireMeal(tx, userId, id));
    return mealOf(await tx.meal.update({ where: { id }, data }));
  });
}

export function deleteMeal(db: Database, userId: string, id: string): Promise<Meal> {
  return writeJournal(db, userId, async (tx) => {
    await requireMeal(tx, userId, id);
    return mealOf(await tx.meal.delete({ where: { id } }));
  });
}
