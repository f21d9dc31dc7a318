import type { ReactNode } from "react";
import { type ExplainedScoresFragment as Scores, graphql } from "../../api/index.ts";
import {
  BulletList,
  Chart,
  countryName,
  formatCount,
  formatNumber,
  humanise,
  type Point,
} from "../ui/index.ts";

graphql(`
  fragment ExplainedScores on Scores {
    novaGroup
    nutriScore {
      grade
      status
      points
      note
      isForPrepared
      isFruitShareEstimated
      components {
        name
        value
        unit
        points
        isFavourable
        isCounted
      }
      stepsToNextGrade {
        message
      }
    }
    unhealthiness {
      value
      band
      headline
      factors {
        name
        input
        unit
        points
        isMissing
      }
      bonus {
        points
      }
      categoryRank {
        country
        rank
        total
      }
    }
    risk {
      value
      level
      disagreement
      penalties {
        ...RiskPoints
      }
      bonuses {
        ...RiskPoints
      }
    }
    confidence {
      value
      band
      summary
    }
    warnings {
      message
    }
  }
  fragment RiskPoints on RiskPart {
    name
    input
    unit
    points
  }
`);

const SERIES = [
  { name: "Counts against", colour: "series-4" },
  { name: "Counts for", colour: "series-3" },
];

interface Part {
  name: string;
  amount?: number | null;
  unit?: string | null;
  points: number | null;
  isFavourable?: boolean;
}

function pointOf({ name, amount, unit, points, isFavourable }: Part): Point {
  const rounded = points === null ? null : Math.round(points * 10) / 10;
  const hasAmount = amount != null && unit;
  return {
    label: hasAmount ? `${name}, ${formatNumber(Number(amount.toPrecision(4)), unit)}` : name,
    values: isFavourable ? [0, rounded] : [rounded, 0],
    text: formatNumber(rounded),
  };
}

interface ExplanationProps {
  title: string;
  description: string;
  parts: Part[];
  notes: (string | false | null | undefined)[];
}

function Explanation({ title, description, parts, notes }: ExplanationProps): ReactNode {
  return (
    <section className="card">
      {parts.length > 0 ? (
        <Chart
          title={title}
          level="h2"
          kind="bars"
          pointName="Part"
          description={description}
          series={SERIES}
          points={parts.map(pointOf)}
        />
      ) : (
        <>
          <h2>{title}</h2>
          <p className="muted">{description}</p>
        </>
      )}
      <BulletList items={notes.filter((note) => typeof note === "string")} />
    </section>
  );
}

function NutriScore({ nutriScore }: Scores): ReactNode {
  const { grade, points, note, components, stepsToNextGrade, isForPrepared } = nutriScore;
  const total = points === null ? "" : `, with ${formatCount(points, "point")}; fewer are better`;
  const parts = components.map((part): Part => ({
    ...part,
    name: part.isCounted ? part.name : `${part.name} (not counted)`,
    amount: part.value,
    points: part.isCounted ? part.points : 0,
  }));
  return (
    <Explanation
      title="Nutri-Score"
      description={
        grade
          ? `Grade ${grade}${isForPrepared ? " as prepared" : ""}${total}.`
          : (note ?? "It has no grade.")
      }
      parts={parts}
      notes={[
        grade && note,
        grade &&
          nutriScore.isFruitShareEstimated &&
          "Its share of fruit, vegetables and legumes is an estimate.",
        ...stepsToNextGrade.slice(0, 2).map(({ message }) => message),
      ]}
    />
  );
}

interface ScoreChartsProps {
  scores: Scores;
  /** The scores are of a typed label, which is not among the products that it is ranked with. */
  isLabel?: boolean;
}

function Unhealthiness({ scores: { unhealthiness }, isLabel }: ScoreChartsProps): ReactNode {
  const { headline, factors = [], bonus, categoryRank: rank } = unhealthiness ?? {};
  const parts = factors.map((factor): Part => ({
    ...factor,
    name: factor.isMissing && factor.points > 0 ? `${factor.name} (assumed)` : factor.name,
    amount: factor.input,
    points: factor.isMissing && factor.points === 0 ? null : factor.points,
  }));
  if (bonus) {
    parts.push({ name: "Protein and fibre", points: Math.abs(bonus.points), isFavourable: true });
  }
  return (
    <Explanation
      title="Unhealthiness"
      description={
        headline ?? "It needs energy, saturates, sugars and salt, and not all are known."
      }
      parts={parts}
      notes={[
        rank &&
          `${isLabel ? "Would rank" : "Ranks"} ${rank.rank} of ${rank.total + (isLabel ? 1 : 0)} in its category in ${countryName(rank.country)}; 1 is the healthiest.`,
      ]}
    />
  );
}

function Risk({ risk }: Scores): ReactNode {
  const parts = [...(risk?.penalties ?? []), ...(risk?.bonuses ?? [])].map((part): Part => ({
    ...part,
    amount: part.input,
    isFavourable: risk?.bonuses.includes(part),
    points: part.input === null && part.points === 0 ? null : part.points,
  }));
  return (
    <Explanation
      title="Risk score"
      description={
        risk
          ? `${humanise(risk.level)}, at ${risk.value}. It starts from 100, and higher is better.`
          : "It needs energy, saturates, sugars and sodium, and not all are known."
      }
      parts={parts}
      notes={[risk?.disagreement]}
    />
  );
}

export function ScoreCharts({ scores, isLabel }: ScoreChartsProps): ReactNode {
  return (
    <div className="grid thirds product-scores">
      <NutriScore {...scores} />
      <Unhealthiness scores={scores} isLabel={isLabel} />
      <Risk {...scores} />
    </div>
  );
}
