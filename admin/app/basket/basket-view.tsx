import { type ReactNode, useState } from "react";
import {
  type BasketFragment,
  type BasketInput,
  type LineFragment,
  type PlannedBasketFragment,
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
import { type BasketValues, type ProductRule, withRule } from "./form-values.ts";
import { GoalCharts } from "./goal-charts.tsx";
import { DEMO_NOTE, describeHousehold } from "./labels.ts";
import { REVIEW } from "./operations.ts";
import { ShoppingList } from "./shopping-list.tsx";

export interface Plan {
  input: BasketInput;
  basket: PlannedBasketFragment;
}

interface BasketViewProps {
  plan: Plan;
  picks: readonly ProductRule[];
  replan: (changes: Partial<BasketValues>) => void;
}

function StatusBadge({
  basket,
  isChanged,
}: {
  basket: BasketFragment;
  isChanged: boolean;
}): ReactNode {
  if (isChanged) {
    return <Badge tone="accent">Changed by you</Badge>;
  }
  if (basket.status === "OPTIMAL") {
    return <Badge tone="good">Proven best</Badge>;
  }
  const percent = basket.gap && formatNumber(Math.ceil(basket.gap * 1000) / 10);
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
  replan: BasketViewProps["replan"];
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
          <Button onClick={() => props.replan({ budget: requiredBudget.amount })}>
            Plan for {formatMoney(requiredBudget)}
          </Button>
        )}
      </Notice>
    )
  );
}

/** A planned basket, which the server checks again whenever its lines are changed. */
export function BasketView({ plan, picks, replan }: BasketViewProps): ReactNode {
  const { input, basket: planned } = plan;
  const [editedLines, setEditedLines] = useState<LineFragment[]>();
  const lines = editedLines ?? planned.lines;
  const chosen = lines
    .filter(({ quantity }) => quantity > 0)
    .map(({ product, quantity }) => ({ productId: product.id, quantity }));
  const debounced = useDebounced(chosen, 150);
  const review = useLoad(REVIEW, { input, lines: debounced }, { isPaused: !editedLines });
  const basket = (editedLines && review.data?.basketReview) ?? planned;
  const isReviewed = JSON.stringify(debounced) === JSON.stringify(chosen) && !review.isFetching;
  const isCurrent = !editedLines || (isReviewed && !review.failure);

  if (planned.lines.length === 0) {
    return (
      <>
        <Card title="No basket is possible">
          <Obstacles basket={planned} replan={replan} />
        </Card>
        <LeftOut basket={planned} />
      </>
    );
  }

  function addRuleAndReplan({ product, quantity }: LineFragment, isKept: boolean): void {
    const rule = { id: product.id, name: nameOf(product), isKept, packs: String(quantity) };
    replan({ picks: withRule(picks, rule) });
  }

  return (
    <>
      <Card title="Basket" actions={<ExportButtons basket={basket} isReady={isCurrent} />}>
        <div className="row basket-summary">
          <output>
            <strong>{formatMoney(basket.total)}</strong> of {formatMoney(basket.budget)}
            {basket.remaining ? `, ${formatMoney(basket.remaining)} left` : ", over budget"}
          </output>
          <StatusBadge basket={basket} isChanged={!!editedLines} />
          {editedLines && (
            <Button variant="quiet" onClick={() => setEditedLines(undefined)}>
              Undo changes
            </Button>
          )}
          <span className="muted">{describeHousehold(basket)}</span>
        </div>
        <FailureNotice failure={editedLines && review.failure} onRetry={review.refresh} />
        <Obstacles basket={basket} replan={replan} />
        <GoalCharts basket={basket} />
      </Card>
      <Card title="Shopping list" actions={<Balance basket={basket} />}>
        <ShoppingList
          {...{ input, lines, chosen }}
          pricedLines={basket.lines}
          onLines={setEditedLines}
          onRule={addRuleAndReplan}
        />
        <small>
          {basket.disclaimer} {basket.hasDemoProducts && DEMO_NOTE}
        </small>
      </Card>
      <div className="grid basket-pair">
        <Comparison basket={basket} greedy={planned.greedy} />
        <LeftOut basket={planned} />
      </div>
    </>
  );
}
