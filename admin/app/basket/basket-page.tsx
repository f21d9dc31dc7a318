"use client";

import "./basket.css";
import { type ReactNode, useState } from "react";
import { type BasketSettingQuery, fetchOnce, useLoad } from "../../api/index.ts";
import {
  announce,
  Empty,
  FailureNotice,
  formatCount,
  formatMoney,
  Loaded,
  Page,
  useDraft,
  useTask,
} from "../../components/ui/index.ts";
import { BasketForm } from "./basket-form.tsx";
import { BasketView, type Plan } from "./basket-view.tsx";
import { type BasketValues, DEFAULT_VALUES, inputOf } from "./form-values.ts";
import { DEFAULTS, PLAN } from "./operations.ts";

function defaultValues({ viewer }: BasketSettingQuery): BasketValues {
  return { ...DEFAULT_VALUES, householdSize: String(viewer?.preferences?.householdSize ?? 1) };
}

export function BasketPage(): ReactNode {
  const { edits, edit } = useDraft<BasketValues>("basket");
  const load = useLoad(DEFAULTS, { country: edits.country });
  const [plan, setPlan] = useState<Plan & { version: number }>();
  const replanning = useTask();

  async function planFor(values: BasketValues): Promise<void> {
    const input = inputOf(values);
    const { basket } = await fetchOnce(PLAN, { input });
    setPlan((last) => ({ input, basket, version: (last?.version ?? 0) + 1 }));
    announce(
      basket.lines.length > 0
        ? `Planned ${formatCount(basket.lines.length, "product")} for ${formatMoney(basket.total)}.`
        : "No basket is possible.",
      ...basket.obstacles.map(({ message }) => message),
    );
  }

  return (
    <Page title="Basket planner" summary="The best whole packs for a budget, at current prices.">
      <Loaded load={load}>
        {(defaults) => {
          const values = { ...defaultValues(defaults), ...edits };
          const replan = (changes: Partial<BasketValues>): void => {
            edit(changes);
            replanning.run(() => planFor({ ...values, ...changes }));
          };
          return (
            <div className="basket-planner">
              <BasketForm {...{ defaults, values, edit }} onSubmit={() => planFor(values)} />
              <div className="stack loose" aria-busy={replanning.isBusy}>
                <FailureNotice failure={replanning.failure} />
                {plan ? (
                  <BasketView key={plan.version} plan={plan} picks={values.picks} replan={replan} />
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
