"use client";

import "./basket.css";
import type { ReactNode } from "react";
import { type BasketSettingQuery, useLoad } from "../../api/index.ts";
import {
  Button,
  type Draft,
  Empty,
  FailureNotice,
  Loaded,
  Notice,
  Page,
  useDraft,
  useTask,
  useViewer,
} from "../../components/ui/index.ts";
import { BasketForm } from "./basket-form.tsx";
import { BasketView } from "./basket-view.tsx";
import { type BasketValues, DEFAULT_VALUES } from "./form-values.ts";
import { DEFAULTS } from "./operations.ts";
import { hasSameDiet, type Plan, usePlan } from "./use-plan.ts";

interface PlannerProps {
  setting: BasketSettingQuery;
  draft: Draft<BasketValues>;
}

function Planner({ setting, draft: { edits, edit, discard } }: PlannerProps): ReactNode {
  const householdSize = String(setting.viewer?.preferences?.householdSize ?? 1);
  const values = { ...DEFAULT_VALUES, householdSize, ...edits };
  const { plan, outdated, planFor, update } = usePlan(values, setting);
  const replanning = useTask();

  function replan(changes: Partial<BasketValues>): void {
    replanning.run(async () => {
      await planFor({ ...values, ...changes });
      edit(changes);
    });
  }

  /** Lines that the person chose stay, and only their budget changes. */
  function raiseBudget({ input, basket, editedLines }: Plan, budget: string): void {
    if (!editedLines) {
      replan({ budget });
      return;
    }
    edit({ budget });
    update({
      values: { ...values, budget },
      input: { ...input, budget },
      basket: { ...basket, greedy: null },
    });
  }

  function restore(old: Plan): void {
    discard();
    edit(old.values);
  }

  return (
    <div className="basket-planner">
      <BasketForm defaults={setting} values={values} edit={edit} onSubmit={() => planFor(values)} />
      <div className="stack loose" aria-busy={replanning.isBusy}>
        <FailureNotice failure={replanning.failure} />
        {plan && (
          <BasketView
            plan={plan}
            onLines={(editedLines) => update({ editedLines })}
            onBudget={(budget) => raiseBudget(plan, budget)}
            replan={replan}
          />
        )}
        {outdated && (
          <Notice tone="warning">
            <span>
              {hasSameDiet(outdated, setting) ? "The form" : "Your saved diet"} has changed since
              the last basket was planned, so that basket is not shown. Plan a new one.
            </span>
            {hasSameDiet(outdated, setting) && (
              <Button onClick={() => restore(outdated)}>Go back to that basket</Button>
            )}
          </Notice>
        )}
        {!plan && !outdated && (
          <div className="card">
            <Empty>Enter a budget, and the shopping list appears here.</Empty>
          </div>
        )}
      </div>
    </div>
  );
}

export function BasketPage(): ReactNode {
  const draft = useDraft<BasketValues>(`basket ${useViewer()?.id}`);
  const load = useLoad(DEFAULTS, { country: draft.edits.country || undefined });
  return (
    <Page title="Basket planner" summary="The best whole packs for a budget, at current prices.">
      <Loaded load={load}>{(setting) => <Planner setting={setting} draft={draft} />}</Loaded>
    </Page>
  );
}
