import {
  type BasketInput,
  type BasketSettingQuery,
  fetchOnce,
  type LineFragment,
  type PlannedBasketFragment,
} from "../../api/index.ts";
import {
  announce,
  formatCount,
  formatMoney,
  keyOfInputs,
  useDraft,
  useViewer,
} from "../../components/ui/index.ts";
import { type BasketValues, inputOf } from "./form-values.ts";
import { PLAN } from "./operations.ts";

/** A basket, with all that made it. */
export interface Plan {
  values: BasketValues;
  /** The country and the saved diet, which the server adds to the values. */
  setting: BasketSettingQuery;
  input: BasketInput;
  basket: PlannedBasketFragment;
  plannedAt: number;
  /** Set once the person has changed the lines. */
  editedLines?: LineFragment[];
}

export interface PlanState {
  /** Undefined unless it was made from the present values and setting. */
  plan: Plan | undefined;
  outdated: Plan | undefined;
  planFor: (values: BasketValues) => Promise<void>;
  update: (changes: Partial<Plan>) => void;
}

/** The order in which boxes were ticked makes no other basket. */
function keyOf({ values, setting }: Pick<Plan, "values" | "setting">): string {
  const fields = Object.entries(values)
    .filter(([, value]) => value !== "")
    .map(([name, value]: [string, unknown]) => {
      const keys = Array.isArray(value) ? value.map(keyOfInputs).sort() : keyOfInputs(value);
      return `${name} ${String(keys)}`;
    });
  return keyOfInputs([fields.sort(), setting]);
}

/** The last plan, which lasts as long as the tab does. */
export function usePlan(values: BasketValues, setting: BasketSettingQuery): PlanState {
  const { edits, edit } = useDraft<{ last: Plan }>(`basket plan ${useViewer()?.id}`);
  const { last } = edits;
  const isCurrent = last && keyOf(last) === keyOf({ values, setting });

  async function planFor(wanted: BasketValues): Promise<void> {
    const input = inputOf(wanted);
    const { basket } = await fetchOnce(PLAN, { input });
    edit({ last: { values: wanted, setting, input, basket, plannedAt: Date.now() } });
    announce(
      basket.lines.length > 0
        ? `Planned ${formatCount(basket.lines.length, "product")} for ${formatMoney(basket.total)}.`
        : "No basket is possible.",
      ...basket.obstacles.map(({ message }) => message),
    );
  }

  return {
    plan: isCurrent ? last : undefined,
    outdated: isCurrent ? undefined : last,
    planFor,
    update: (changes) => last && edit({ last: { ...last, ...changes } }),
  };
}

/** Whether going back to a plan's values would make it current again. */
export function hasSameDiet(plan: Plan, setting: BasketSettingQuery): boolean {
  return keyOfInputs(plan.setting.viewer) === keyOfInputs(setting.viewer);
}
