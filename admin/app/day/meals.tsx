import type { ReactNode } from "react";
import { graphql, type MealEntryFragment, mutate } from "../../api/index.ts";
import { discardMeal, usePendingMeals } from "../../api/meal-outbox.ts";
import {
  Button,
  DialogButton,
  formatCount,
  formatNumber,
  Notice,
  Table,
  useViewer,
} from "../../components/ui/index.ts";
import { formatTimeIn } from "./dates.ts";
import { DeleteButton } from "./delete-button.tsx";
import { EditMealDialog } from "./meal-dialogs.tsx";
import { rounded } from "./round.ts";

graphql(`
  fragment MealEntry on Meal {
    id
    revision
    name
    amount
    unit
    eatenAt
    isApproximate
    isFreeEntry
    nutrition {
      energyKcal
      fat
      saturatedFat
      carbohydrates
      sugars
      fibre
      protein
      salt
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteMeal($id: ID!, $revision: String) {
    mealDelete(id: $id, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

function portionOf({ amount, unit }: MealEntryFragment): string {
  return unit === "SERVING"
    ? formatCount(amount, "serving")
    : formatNumber(amount, unit === "GRAM" ? "g" : "ml");
}

function energyOf({ nutrition: { energyKcal }, isApproximate }: MealEntryFragment): string {
  const prefix = isApproximate && energyKcal !== null ? "About " : "";
  return prefix + formatNumber(rounded(energyKcal), "kcal");
}

export function PendingMeals(): ReactNode {
  const userId = useViewer()?.id ?? "";
  return usePendingMeals().meals.map((meal) =>
    meal.refusal ? (
      <Notice key={meal.key} tone="danger" isUrgent>
        <span>
          {meal.name} was not logged. {meal.refusal}
        </span>
        <Button onClick={() => discardMeal(userId, meal)}>Discard</Button>
      </Notice>
    ) : (
      <Notice key={meal.key} tone="warning">
        {meal.name} is waiting to be sent, and is not in the totals yet.
      </Notice>
    ),
  );
}

export function MealTable({
  meals,
  zone,
}: {
  meals: readonly MealEntryFragment[];
  zone: string;
}): ReactNode {
  return (
    <Table
      label="Meals"
      rows={meals}
      empty="Nothing logged on this day."
      columns={[
        { header: "Food", cell: ({ name }) => <div className="day-name">{name}</div> },
        { header: "Time", cell: ({ eatenAt }) => formatTimeIn(zone, eatenAt), isWideOnly: true },
        { header: "Amount", kind: "number", cell: portionOf, isWideOnly: true },
        { header: "Energy", kind: "number", cell: energyOf },
        {
          header: "Actions",
          kind: "actions",
          cell: (meal) => (
            <>
              <DialogButton label="Edit" aria-label={`Edit ${meal.name}`} variant="quiet">
                <EditMealDialog meal={meal} zone={zone} />
              </DialogButton>
              <DeleteButton
                name={meal.name}
                onDelete={() => mutate(DELETE, { id: meal.id, revision: meal.revision })}
              />
            </>
          ),
        },
      ]}
    />
  );
}
