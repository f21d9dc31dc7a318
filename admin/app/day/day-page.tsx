"use client";

import { type ReactNode, useState } from "react";
import { graphql, type MyDayQuery, type ProductNameFragment, useLoad } from "../../api/index.ts";
import {
  Button,
  Card,
  DialogButton,
  Loaded,
  TextField,
  useFilters,
  todayIn,
} from "../../components/ui/index.ts";
import { GoalsChart, HeartRateChart, StepsChart, WeekChart } from "./charts.tsx";
import { addDays, isDate } from "./dates.ts";
import { ExtraTotalsCard } from "./extra-totals.tsx";
import { JournalLayout } from "./journal-layout.tsx";
import { LiveHeartRate } from "./live-heart-rate.tsx";
import { LogMealDialog } from "./meal-dialogs.tsx";
import { MealTable, PendingMeals } from "./meals.tsx";
import { PlanCard } from "./plan-card.tsx";
import { WearableImportDialog } from "./wearable-import-dialog.tsx";

const MY_DAY = graphql(`
  query MyDay($date: Date!, $zone: String!) {
    viewer {
      id
      journalSettings {
        goals {
          steps
          workoutMinutes
        }
      }
      day(date: $date, timeZone: $zone) {
        ...DayFigures
        extraTotals {
          ...ExtraTotal
        }
        meals {
          ...MealEntry
        }
        plan {
          ...Plan
        }
      }
      week(date: $date, timeZone: $zone) {
        ...WeekFigures
        days {
          meals {
            product {
              ...ProductName
            }
          }
        }
      }
    }
  }
`);

function productsOfWeek(data: MyDayQuery | undefined): ProductNameFragment[] {
  const meals = data?.viewer?.week?.days.flatMap((day) => day.meals) ?? [];
  const products = meals.flatMap(({ product }) => product ?? []).reverse();
  return [...new Map(products.map((product) => [product.id, product])).values()];
}

function DayCards({ viewer, zone }: MyDayQuery & { zone: string }): ReactNode {
  const { day, week, journalSettings } = viewer ?? {};
  if (!day || !week || !journalSettings) {
    return null;
  }
  return (
    <div className="grid day-grid">
      <div className="stack loose">
        <Card title="Meals">
          <MealTable meals={day.meals} zone={zone} />
        </Card>
        <div className="card">
          <GoalsChart day={day} goals={journalSettings.goals} />
        </div>
        <PlanCard plan={day.plan} />
        <ExtraTotalsCard totals={day.extraTotals} />
      </div>
      <div className="stack loose">
        <div className="card">
          <LiveHeartRate zone={zone} />
        </div>
        <div className="card">
          <StepsChart day={day} />
        </div>
        <div className="card">
          <HeartRateChart day={day} />
        </div>
        <div className="card">
          <WeekChart week={week} />
        </div>
      </div>
    </div>
  );
}

function Day({ zone }: { zone: string }): ReactNode {
  const [filters, setFilters] = useFilters("date");
  const today = todayIn(zone);
  const date = isDate(filters.date) ? filters.date : today;
  const goTo = (to: string): void => setFilters({ date: to === today ? "" : to });
  const load = useLoad(MY_DAY, { date, zone });

  return (
    <>
      <div className="filters">
        <DialogButton
          label="Log a meal"
          variant="primary"
          shortcut={{ key: "m", description: "Log a meal" }}
        >
          <LogMealDialog date={date} zone={zone} recent={productsOfWeek(load.data)} />
        </DialogButton>
        <DateField date={date} onDate={goTo} />
        <div className="row">
          <Button data-repeatable onClick={() => goTo(addDays(date, -1))}>
            Day before
          </Button>
          <Button data-repeatable onClick={() => goTo(addDays(date, 1))}>
            Day after
          </Button>
          <Button isBusy={date === today} onClick={() => goTo(today)}>
            Today
          </Button>
        </div>
        <DialogButton label="Import steps">
          <WearableImportDialog zone={zone} onShowDay={goTo} />
        </DialogButton>
      </div>
      <PendingMeals />
      <Loaded load={load}>{(data) => <DayCards {...data} zone={zone} />}</Loaded>
    </>
  );
}

/**
 * A date field that does not report a half-typed date, such as the year 0002 on the way to 2026.
 */
function DateField({ date, onDate }: { date: string; onDate: (date: string) => void }): ReactNode {
  const [unfinished, setUnfinished] = useState<string>();
  function change(text: string): void {
    setUnfinished(isDate(text) ? undefined : text);
    if (isDate(text)) {
      onDate(text);
    }
  }
  return (
    <TextField
      label="Date"
      type="date"
      value={unfinished ?? date}
      onValue={change}
      onBlur={() => setUnfinished(undefined)}
    />
  );
}

export function DayPage(): ReactNode {
  return <JournalLayout>{(zone) => <Day zone={zone} />}</JournalLayout>;
}
