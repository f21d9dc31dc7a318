import type { ReactNode } from "react";
import {
  type BasketFragment,
  type BasketInput,
  type LineFragment,
  fetchOnce,
  useLoad,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  Badge,
  Button,
  Card,
  FailureNotice,
  formatMoney,
  formatNumber,
  Notice,
  useDebounced,
} from "../../components/ui/index.ts";
import { Comparison, LeftOut } from "./comparison.tsx";
import { ExportButtons } from "./export/buttons.tsx";
import { type BasketValues, withRule } from "./form-values.ts";
import { GoalCharts } from "./goal-charts.tsx";
import { DEMO_NOTE, describeAvoided, describeHousehold } from "./labels.ts";
import { REVIEW } from "./operations.ts";
import { ShoppingList } from "./shopping-list.tsx";
import { StoreQuotes } from "./store-quotes.tsx";
import type { Plan } from "./use-plan.ts";

interface BasketViewProps {
  plan: Plan;
  /** Undefined brings back the planned lines. */
  onLines: (lines: LineFragment[] | undefined) => void;
  onBudget: (budget: string) => void;
  replan: (changes: Partial<BasketValues>) => void;
}

/** The planner's claims hold while the lines, their prices and the rules are as it saw them. */
function isAsPlanned({ basket: planned, editedLines }: Plan, basket: BasketFragment): boolean {
  return (
    !editedLines && basket.status !== "INFEASIBLE" && basket.total.amount === planned.total.amount
  );
}

/** Edits and swaps keep to the planned stores, once there is room for no other. */
function reviewInputOf({ input, basket }: Plan): BasketInput {
  const storeIds = basket.subtotals.flatMap(({ store }) => store?.id ?? []);
  return storeIds.length === input.maxStores ? { ...input, storeIds } : input;
}

function StatusBadge({ plan, basket }: { plan: Plan; basket: BasketFragment }): ReactNode {
  if (plan.editedLines) {
    return <Badge tone="accent">Changed by you</Badge>;
  }
  if (!isAsPlanned(plan, basket)) {
    return <Badge tone="warning">Prices or products have changed</Badge>;
  }
  const { status, gap } = plan.basket;
  if (status === "OPTIMAL") {
    return <Badge tone="good">Proven best</Badge>;
  }
  const percent = gap && formatNumber(Math.ceil(gap * 1000) / 10);
  return <Badge>{percent ? `Within ${percent}% of the best` : "Not proven best"}</Badge>;
}

function Balance({ basket: { remaining } }: { basket: BasketFragment }): ReactNode {
  return remaining ? (
    <span className="muted">{formatMoney(remaining)} left</span>
  ) : (
    <Badge tone="danger">Over budget</Badge>
  );
}

function Obstacles(props: {
  basket: BasketFragment;
  onBudget: BasketViewProps["onBudget"];
}): ReactNode {
  const { obstacles, requiredBudget, status } = props.basket;
  return (
    obstacles.length > 0 && (
      <Notice tone={status === "INFEASIBLE" ? "danger" : "warning"}>
        <ul>
          {obstacles.map(({ message }) => (
            <li key={message}>{message}</li>
          ))}
        </ul>
        {requiredBudget && (
          <Button onClick={() => props.onBudget(requiredBudget.amount)}>
            Plan for {formatMoney(requiredBudget)}
          </Button>
        )}
      </Notice>
    )
  );
}

/** A basket, which the server keeps checking against its lines, the prices and the rules. */
function CheckedBasket({ plan, onLines, onBudget, replan }: BasketViewProps): ReactNode {
  const { basket: planned, editedLines } = plan;
  const lines = editedLines ?? planned.lines;
  const input = reviewInputOf(plan);
  const chosen = lines
    .filter(({ quantity }) => quantity > 0)
    .map(({ product, quantity }) => ({ productId: product.id, quantity }));
  const review = useLoad(REVIEW, { input, lines: useDebounced(chosen, 150) });

  function withPlannedObstacles(reviewed: BasketFragment): BasketFragment {
    const { obstacles, requiredBudget } = planned;
    return isAsPlanned(plan, reviewed) ? { ...reviewed, obstacles, requiredBudget } : reviewed;
  }
  const basket = withPlannedObstacles(review.data?.basketReview ?? planned);

  async function latestBasket(): Promise<BasketFragment> {
    return withPlannedObstacles((await fetchOnce(REVIEW, { input, lines: chosen })).basketReview);
  }

  function addRuleAndReplan({ product, quantity }: LineFragment, isKept: boolean): void {
    const rule = { id: product.id, name: nameOf(product), isKept, packs: String(quantity) };
    replan({ picks: withRule(plan.values.picks, rule) });
  }

  return (
    <>
      <Card title="Basket" actions={<ExportButtons latestBasket={latestBasket} />}>
        <div className="row basket-summary">
          <output>
            <strong>{formatMoney(basket.total)}</strong> of {formatMoney(basket.budget)}
            {basket.remaining ? `, ${formatMoney(basket.remaining)} left` : ", over budget"}
          </output>
          <StatusBadge plan={plan} basket={basket} />
          {editedLines && (
            <Button variant="quiet" onClick={() => onLines(undefined)}>
              Undo changes
            </Button>
          )}
          <span className="muted">{describeHousehold(basket)}</span>
        </div>
        {describeAvoided(basket) && <p>{describeAvoided(basket)}</p>}
        <FailureNotice failure={review.failure} onRetry={review.refresh} isOverOldData />
        <Obstacles basket={basket} onBudget={onBudget} />
        <GoalCharts basket={basket} />
      </Card>
      <Card title="Shopping list" actions={<Balance basket={basket} />}>
        <ShoppingList {...{ input, lines, chosen, basket, onLines }} onRule={addRuleAndReplan} />
        <small>
          {basket.disclaimer} {basket.hasDemoProducts && DEMO_NOTE}
        </small>
      </Card>
      <StoreQuotes basket={basket} />
      <div className="grid basket-pair">
        <Comparison basket={basket} greedy={planned.greedy} />
        <LeftOut basket={planned} />
      </div>
    </>
  );
}

export function BasketView(props: BasketViewProps): ReactNode {
  const { basket, plannedAt } = props.plan;
  if (basket.lines.length > 0) {
    // A new plan must not show the last one's review while its own is on the way.
    return <CheckedBasket key={plannedAt} {...props} />;
  }
  return (
    <>
      <Card title="No basket is possible">
        <Obstacles basket={basket} onBudget={props.onBudget} />
      </Card>
      <LeftOut basket={basket} />
    </>
  );
}
