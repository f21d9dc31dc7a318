import { once, type Queryable } from "../../../lib/platform/index.ts";
import {
  addDays,
  calendarDay,
  type CalendarDay,
  isWithin,
  mondayOf,
  type Span,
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

/** What a span of days holds. Each part is read once, and only if a query asks for it. */
interface Contents {
  meals: () => Promise<Meal[]>;
  workouts: () => Promise<Workout[]>;
  heartRates: () => Promise<HeartRate[]>;
  quarterSteps: () => Promise<QuarterSteps[]>;
  dailySteps: () => Promise<DailySteps[]>;
}

export interface Day extends CalendarDay, Contents {}

export interface Week extends Contents {
  days: Day[];
}

function contentsOf(db: Queryable, userId: string, span: Span, dates: string[]): Contents {
  return {
    meals: once(() => mealsIn(db, userId, span)),
    workouts: once(() => workoutsIn(db, userId, span)),
    heartRates: once(() => heartRatesByQuarter(db, userId, span)),
    quarterSteps: once(() => stepsByQuarter(db, userId, span)),
    dailySteps: once(() => dailyStepsOn(db, userId, dates)),
  };
}

/** A day's share of what was read for its whole week. */
function dayWithin(week: Contents, day: CalendarDay): Day {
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

export function openDay(db: Queryable, userId: string, date: string, timeZone: string): Day {
  const day = calendarDay(date, timeZone);
  return { ...day, ...contentsOf(db, userId, day, [date]) };
}

export function openWeek(db: Queryable, userId: string, date: string, timeZone: string): Week {
  const monday = mondayOf(date);
  const dates = Array.from({ length: 7 }, (_, days) => addDays(monday, days));
  const { startsAt } = calendarDay(monday, timeZone);
  const { endsAt } = calendarDay(addDays(monday, 6), timeZone);
  const contents = contentsOf(db, userId, { startsAt, endsAt }, dates);
  const days = dates.map((each) => dayWithin(contents, calendarDay(each, timeZone)));
  return { ...contents, days };
}

export async function stepsOn(day: Day): Promise<number | null> {
  return stepsOfDay(await day.quarterSteps(), await day.dailySteps());
}
