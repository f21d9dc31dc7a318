import type { ReactNode } from "react";
import { type DayFiguresFragment, graphql, type WeekFiguresFragment } from "../../api/index.ts";
import { findNutrient, JOURNAL_NUTRIENTS, NUTRIENTS } from "../../components/label/nutrients.ts";
import { Chart, formatCount, formatNumber, type Point } from "../../components/ui/index.ts";
import { formatTimeIn, weekdayOf } from "./dates.ts";
import { rounded } from "./round.ts";

graphql(`
  fragment DayFigures on Day {
    timeZone
    startsAt
    endsAt
    steps
    workoutMinutes
    totals {
      nutrient
      amount
      unknownEntries
      goal
      isLimit
    }
    hourlySteps {
      at
      steps
    }
    heartRates {
      at
      average
      lowest
      highest
    }
  }
  fragment WeekFigures on Week {
    energyKcal
    steps
    totals {
      nutrient
      unknownEntries
    }
    days {
      date
      energyKcal
    }
  }
`);

const QUARTER_MS = 15 * 60_000;

export const HEART_RATE = [{ name: "Heart rate", colour: "series-4" }];

interface Progress {
  amount: number | null;
  goal: number;
  unit?: string;
  isLimit?: boolean;
  unknownEntries?: number;
}

function pointFor(label: string, { amount, goal, unit, isLimit, unknownEntries }: Progress): Point {
  const target = formatNumber(goal, unit);
  if (amount === null) {
    return {
      label,
      values: [null],
      text: `${unknownEntries ? "Unknown" : "No data"}, of ${target}`,
    };
  }
  const isOver = isLimit && amount > goal;
  const figure = `${unknownEntries ? "At least " : ""}${formatNumber(rounded(amount))}`;
  return {
    label,
    values: [goal > 0 ? Math.min(100, (amount / goal) * 100) : 100],
    text: `${figure}${isOver ? ", over" : " of"} ${target}`,
    colour: isOver ? "series-4" : undefined,
  };
}

interface GoalsProps {
  day: DayFiguresFragment;
  goals: { steps: number; workoutMinutes: number };
}

export function GoalsChart({ day, goals }: GoalsProps): ReactNode {
  const nutrients = JOURNAL_NUTRIENTS.flatMap((name) => {
    const { label, unit } = NUTRIENTS[name];
    const total = findNutrient(day.totals, name);
    return total ? pointFor(total.isLimit ? `${label} (limit)` : label, { ...total, unit }) : [];
  });
  const hasUnknowns = day.totals.some(({ unknownEntries }) => unknownEntries > 0);
  return (
    <Chart
      level="h2"
      kind="bars"
      title="Totals against goals"
      description={
        hasUnknowns
          ? "Some entries do not state every nutrient, so those totals are the least that you had."
          : "A full bar is the day's goal or limit."
      }
      pointName="Goal"
      series={[{ name: "So far", colour: "series-1" }]}
      max={100}
      points={[
        ...nutrients,
        pointFor("Steps", { amount: day.steps, goal: goals.steps }),
        pointFor("Workouts", {
          amount: day.workoutMinutes,
          goal: goals.workoutMinutes,
          unit: "min",
        }),
      ]}
    />
  );
}

export function StepsChart({ day }: { day: DayFiguresFragment }): ReactNode {
  const hours = day.hourlySteps.map(({ at, steps }) => ({
    label: formatTimeIn(day.timeZone, at),
    values: [steps],
  }));
  const hasHours = day.hourlySteps.some(({ steps }) => steps !== null);
  return (
    <Chart
      level="h2"
      kind="columns"
      title="Steps by hour"
      description={
        day.steps === null
          ? "No steps were synced for this day."
          : `${formatCount(day.steps, "step")} in all.`
      }
      pointName="Hour"
      series={[{ name: "Steps", colour: "series-3" }]}
      points={hasHours ? hours : []}
    />
  );
}

export function HeartRateChart({ day }: { day: DayFiguresFragment }): ReactNode {
  const averages = new Map(day.heartRates.map(({ at, average }) => [Date.parse(at), average]));
  const start = Date.parse(day.startsAt);
  const length = averages.size > 0 ? (Date.parse(day.endsAt) - start) / QUARTER_MS : 0;
  const times = Array.from({ length }, (_, quarter) => start + quarter * QUARTER_MS);
  const lowest = Math.min(...day.heartRates.map((rate) => rate.lowest));
  const highest = Math.max(...day.heartRates.map((rate) => rate.highest));
  return (
    <Chart
      level="h2"
      kind="line"
      title="Heart rate over the day"
      description={
        length > 0
          ? `Each quarter of an hour's average. Readings ran from ${rounded(lowest)} to ${formatNumber(rounded(highest), "bpm")}.`
          : "No heart rate was synced for this day."
      }
      pointName="Time"
      unit="bpm"
      series={HEART_RATE}
      points={times.map((time) => ({
        label: formatTimeIn(day.timeZone, time),
        values: [rounded(averages.get(time))],
      }))}
    />
  );
}

export function WeekChart({ week }: { week: WeekFiguresFragment }): ReactNode {
  const unknown = findNutrient(week.totals, "energyKcal")?.unknownEntries;
  const sentences = [
    week.energyKcal === null
      ? "No energy is logged."
      : `${formatNumber(rounded(week.energyKcal), "kcal")} in all.`,
    unknown ? `The energy of ${formatCount(unknown, "entry", "entries")} is unknown.` : "",
    week.steps === null ? "" : `You took ${formatCount(week.steps, "step")}.`,
  ];
  const days = week.days.map(({ date, energyKcal }) => ({
    label: weekdayOf(date),
    values: [rounded(energyKcal)],
  }));
  return (
    <Chart
      level="h2"
      kind="columns"
      title="Energy over the week"
      description={sentences.join(" ")}
      pointName="Day"
      unit="kcal"
      series={[{ name: "Energy", colour: "series-1" }]}
      points={week.energyKcal === null ? [] : days}
    />
  );
}
