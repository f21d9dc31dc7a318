import { loadOnce, type Queryable } from "../../../lib/platform/index.ts";
import {
  addDays,
  calendarDay,
  type CalendarDay,
  isWithin,
  mondayOf,
  type TimeSpan,
} from "../calendar.ts";
import { type Meal, mealsIn } from "../meals/meals.ts";
import { type HeartRate, heartRatesByQuarter } from "../wearables/heart-rates.ts";
import {
  type DailySteps,
  dailyStepsOn,
  type QuarterSteps,
  stepsByQuarter,
  stepsOfDay,
} from "../wearables/steps.ts";
import { type Workout, workoutsIn } from "../workouts/workouts.ts";

/**
 * The journal's data for a span of days. Each part is read once, and only if a query asks for it.
 */
interface PeriodData {
  meals: () => Promise<Meal[]>;
  workouts: () => Promise<Workout[]>;
  heartRates: () => Promise<HeartRate[]>;
  quarterSteps: () => Promise<QuarterSteps[]>;
  dailySteps: () => Promise<DailySteps[]>;
}

export interface Day extends CalendarDay, PeriodData {}

export interface Week extends PeriodData {
  days: Day[];
}

function lazyPeriodData(
  db: Queryable,
  userId: string,
  span: TimeSpan,
  dates: string[],
): PeriodData {
  return {
    meals: loadOnce(() => mealsIn(db, userId, span)),
    workouts: loadOnce(() => workoutsIn(db, userId, span)),
    heartRates: loadOnce(() => heartRatesByQuarter(db, userId, span)),
    quarterSteps: loadOnce(() => stepsByQuarter(db, userId, span)),
    dailySteps: loadOnce(() => dailyStepsOn(db, userId, dates)),
  };
}

/** One day of a week, which filters the week's data instead of running its own queries. */
function dayWithin(week: PeriodData, day: CalendarDay): Day {
  const isOnDay = (time: Date): boolean => isWithin(day, time);
  return {
    ...day,
    meals: async () => (await week.meals()).filter(({ eatenAt }) => isOnDay(eatenAt)),
    workouts: async () => (await week.workouts()).filter(({ startedAt }) => isOnDay(startedAt)),
    heartRates: async () => (await week.heartRates()).filter(({ at }) => isOnDay(at)),
    quarterSteps: async () => (await week.quarterSteps()).filter(({ at }) => isOnDay(at)),
    dailySteps: async () => (await week.dailySteps()).filter(({ date }) => date === day.date),
  };
}

export function createDay(db: Queryable, userId: string, date: string, timeZone: string): Day {
  const day = calendarDay(date, timeZone);
  return { ...day, ...lazyPeriodData(db, userId, day, [date]) };
}

export function createWeek(db: Queryable, userId: string, date: string, timeZone: string): Week {
  const monday = mondayOf(date);
  const dates = Array.from({ length: 7 }, (_, days) => addDays(monday, days));
  const { startsAt } = calendarDay(monday, timeZone);
  const { endsAt } = calendarDay(addDays(monday, 6), timeZone);
  const data = lazyPeriodData(db, userId, { startsAt, endsAt }, dates);
  const days = dates.map((each) => dayWithin(data, calendarDay(each, timeZone)));
  return { ...data, days };
}

export async function stepsOn(day: Day): Promise<number | null> {
  return stepsOfDay(day, await day.quarterSteps(), await day.dailySteps());
}
