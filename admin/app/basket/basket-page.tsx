"use client";

import "./basket.css";
import { type ReactNode, useState } from "react";
import { type BasketSettingQuery, fetchOnce, useLoad } from "../../api/index.ts";
import {
  announce,
  countOf,
  Empty,
  FailureNotice,
  formatMoney,
  Loaded,
  Page,
  useDraft,
  useTask,
} from "../../components/ui/index.ts";
import { WishesForm } from "./basket-form.tsx";
import { BasketView, type Plan } from "./basket-view.tsx";
import { inputOf, NO_WISHES, type Wishes } from "./form-values.ts";
import { PLAN, SETTING } from "./operations.ts";

function usualWishes({ viewer }: BasketSettingQuery): Wishes {
  return { ...NO_WISHES, householdSize: String(viewer?.preferences?.householdSize ?? 1) };
}

export function BasketPage(): ReactNode {
  const { edits, edit } = useDraft<Wishes>("basket");
  const load = useLoad(SETTING, { country: edits.country });
  const [plan, setPlan] = useState<Plan & { serial: number }>();
  const replanning = useTask();

  async function planFor(wishes: Wishes): Promise<void> {
    const input = inputOf(wishes);
    const { basket } = await fetchOnce(PLAN, { input });
    setPlan((last) => ({ input, basket, serial: (last?.serial ?? 0) + 1 }));
    announce(
      basket.lines.length > 0
        ? `Planned ${countOf(basket.lines.length, "product")} for ${formatMoney(basket.total)}.`
        : "No basket is possible.",
      ...basket.obstacles.map(({ message }) => message),
    );
  }

  return (
    <Page title="Basket planner" summary="The best whole packs for a budget, at current prices.">
      <Loaded load={load}>
        {(setting) => {
          const wishes = { ...usualWishes(setting), ...edits };
          const replan = (changes: Partial<Wishes>): void => {
            edit(changes);
            replanning.run(() => planFor({ ...wishes, ...changes }));
          };
          return (
            <div className="basket-planner">
              <WishesForm {...{ setting, wishes, edit }} onSubmit={() => planFor(wishes)} />
              <div className="stack loose" aria-busy={replanning.isBusy}>
                <FailureNotice failure={replanning.failure} />
                {plan ? (
                  <BasketView key={plan.serial} plan={plan} picks={wishes.picks} replan={replan} />
                ) : (
                  <div className="card">
                    <Empty>Enter a budget, and the shopping list appears here.</Empty>
                  </div>
                )}
              </div>
            </div>
          );
        }}
      </Loaded>
    </Page>
  );
}
