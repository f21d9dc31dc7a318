import type { ReactNode } from "react";
import type { BasketFragment, GoalFragment } from "../../api/index.ts";
import { Chart, formatNumber, type Point } from "../../components/ui/index.ts";
import { describeAmount, describeVerdict } from "./labels.ts";

function signOf({ min, max }: GoalFragment): string {
  if (min === null) {
    return "≤";
  }
  return max === null ? "≥" : "≈";
}

/** A goal as a bar, which is full at the target. Any excess is given in its text. */
function pointOf(goal: GoalFragment): Point {
  const { name, amount, target, isMet } = goal;
  const share = amount === null ? null : Math.min(1, amount / (target || Number.EPSILON));
  const verdict = isMet ? "" : `, ${describeVerdict(goal)}`;
  return {
    label: name,
    values: [share],
    text: `${describeAmount(goal)} (${signOf(goal)} ${formatNumber(target)})${verdict}`,
    colour: isMet ? "series-3" : "series-2",
  };
}

interface GoalChartProps {
  title: string;
  pointName: string;
  goals: readonly GoalFragment[];
}

function GoalChart({ goals, ...names }: GoalChartProps): ReactNode {
  const met = goals.filter(({ isMet }) => isMet).length;
  return (
    <Chart
      {...names}
      kind="bars"
      description={`${met} of ${goals.length} met, for one person and day.`}
      series={[{ name: "Amount and goal", colour: "series-3" }]}
      points={goals.map(pointOf)}
      max={1}
    />
  );
}

export function GoalCharts({ basket }: { basket: BasketFragment }): ReactNode {
  return (
    <div className="grid basket-pair basket-goals">
      <GoalChart title="Nutrient goals" pointName="Nutrient" goals={basket.goals} />
      <GoalChart title="Food groups" pointName="Food group" goals={basket.foodGroups} />
    </div>
  );
}
