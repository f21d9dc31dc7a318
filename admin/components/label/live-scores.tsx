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
import {
  Badge,
  formatCount,
  formatNumber,
  Grade,
  Loading,
  Notice,
  useDebounced,
} from "../ui/index.ts";
import { type NutritionValues, parseNutrition } from "./nutrition-values.ts";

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

/** The values of a label's form. */
export interface LabelValues extends Omit<LabelInput, "nutrition"> {
  nutrition: NutritionValues;
}

interface LabelInputState {
  input: LabelInput;
  /** Set when an amount is not a number. `input` then has no amounts. */
  inputError?: Failure;
}

/** Converts a label's values to the API's input, debounced. */
export function useLabelInput(label: LabelValues): LabelInputState {
  const debounced = useDebounced(label);
  try {
    return { input: { ...debounced, nutrition: parseNutrition(debounced.nutrition) } };
  } catch (error) {
    return { input: { nutrition: {} }, inputError: failureOf(error) };
  }
}

export function ScoreLine({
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
            {nutriScore.points !== null && <small>{formatCount(nutriScore.points, "point")}</small>}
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
  label: LabelValues;
  /** Shows only one line of scores, and the failed checks. */
  isCompact?: boolean;
}

/** A label's scores and plausibility checks, updated as it is typed. Updates are not announced. */
export function LiveScores({ label, isCompact = false }: LiveScoresProps): ReactNode {
  const { input, inputError } = useLabelInput(label);
  const { data, failure } = useLoad(SCORE_LABEL, { input }, { isPaused: !!inputError });
  const error = inputError ?? failure;

  return (
    <section
      className={isCompact ? "live-scores compact" : "live-scores"}
      aria-label="Scores and checks"
    >
      {error && <Notice tone="warning">{error.message}</Notice>}
      {!error &&
        (data ? <ScoreLine scores={data.scoreLabel} isCompact={isCompact} /> : <Loading />)}
    </section>
  );
}
