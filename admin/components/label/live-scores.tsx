import "./label.css";
import type { ReactNode } from "react";
import {
  type Failure,
  failureOf,
  graphql,
  type LabelInput,
  type LabelScoresFragment,
  useLoad,
} from "../../api/index.ts";
import { Badge, countOf, formatNumber, Grade, Loading, Notice, useDebounced } from "../ui/index.ts";
import { readNutrition, type TypedNutrition } from "./nutrition-values.ts";

const SCORE_LABEL = graphql(`
  query LiveScores($input: LabelInput!) {
    scoreLabel(input: $input) {
      ...LabelScores
    }
  }
  fragment LabelScores on Scores {
    nutriScore {
      grade
      points
      note
    }
    unhealthiness {
      value
    }
    confidence {
      value
    }
    warnings {
      message
    }
    dataProblems
  }
`);

/** A label as it stands in a form. */
export interface TypedLabel extends Omit<LabelInput, "nutrition"> {
  nutrition: TypedNutrition;
}

interface LabelInputState {
  input: LabelInput;
  /** An amount that is no number. `input` then has no amounts. */
  slip?: Failure;
}

/** The label as the API takes it, once the typing pauses. */
export function useLabelInput(label: TypedLabel): LabelInputState {
  const settled = useDebounced(label);
  try {
    return { input: { ...settled, nutrition: readNutrition(settled.nutrition) } };
  } catch (error) {
    return { input: { nutrition: {} }, slip: failureOf(error) };
  }
}

function ScoreLine({
  scores,
  isCompact,
}: {
  scores: LabelScoresFragment;
  isCompact: boolean;
}): ReactNode {
  const { nutriScore, unhealthiness, confidence, warnings, dataProblems } = scores;
  return (
    <>
      <dl className="score-line">
        <div>
          <dt>Nutri-Score</dt>
          <dd>
            <Grade grade={nutriScore.grade} />
            {nutriScore.points !== null && <small>{countOf(nutriScore.points, "point")}</small>}
          </dd>
        </div>
        <div>
          <dt>Unhealthiness (heuristic)</dt>
          <dd>
            {formatNumber(unhealthiness?.value)} {unhealthiness && <small>of 100</small>}
          </dd>
        </div>
        <div>
          <dt>Data confidence</dt>
          <dd>
            {confidence.value} <small>of 100</small>
          </dd>
        </div>
      </dl>
      {!(isCompact && nutriScore.grade) && nutriScore.note && <small>{nutriScore.note}</small>}
      {!isCompact && warnings.length > 0 && (
        <div className="row">
          {warnings.map(({ message }) => (
            <Badge key={message}>{message}</Badge>
          ))}
        </div>
      )}
      {dataProblems.map((problem) => (
        <Notice key={problem} tone="warning">
          {problem}
        </Notice>
      ))}
    </>
  );
}

interface LiveScoresProps {
  label: TypedLabel;
  /** One line, and the failed checks. */
  isCompact?: boolean;
}

/** The scores and plausibility checks of a label, kept up with the typing. It announces nothing. */
export function LiveScores({ label, isCompact = false }: LiveScoresProps): ReactNode {
  const { input, slip } = useLabelInput(label);
  const { data, failure } = useLoad(SCORE_LABEL, { input }, { isPaused: !!slip });
  const obstacle = slip ?? failure;

  return (
    <section
      className={isCompact ? "live-scores compact" : "live-scores"}
      aria-label="Scores and checks"
    >
      {obstacle && <Notice tone="warning">{obstacle.message}</Notice>}
      {!obstacle &&
        (data ? <ScoreLine scores={data.scoreLabel} isCompact={isCompact} /> : <Loading />)}
    </section>
  );
}
