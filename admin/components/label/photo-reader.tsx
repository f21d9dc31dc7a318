import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { fetchRoute, type Nutrient, type NutritionBasis, type Qualifier } from "../../api/index.ts";
import {
  FailureNotice,
  formatCount,
  formatPercent,
  Notice,
  type Task,
  useTask,
} from "../ui/index.ts";
import {
  BASIS_LABELS,
  findNutrient,
  NUTRIENT_NAMES,
  type NutrientName,
  NUTRIENTS,
} from "./nutrients.ts";
import { formatAmount, type NutritionValues } from "./nutrition-values.ts";

interface ParsedValue {
  nutrient: Nutrient;
  basis: NutritionBasis;
  amount: number;
  qualifier: Qualifier | null;
  confidence: number;
}

interface Reply {
  values: ParsedValue[];
  servingSize: string | null;
  doubtful: Nutrient[];
}

/** One column of a photographed table, ready for a form. */
export interface ParsedLabel {
  nutrition: NutritionValues;
  servingSize: string | null;
  confidences: Partial<Record<NutrientName, number>>;
  /** The nutrients that are on the label, but were too unclear to put in `nutrition`. */
  doubtful: NutrientName[];
}

/**
 * Reads one column of a photo's table: the preferred one if it is there, else that per 100 g or ml,
 * unless the per-serving one has over twice as many values.
 */
async function readPhoto(image: Blob, preferredBasis?: NutritionBasis): Promise<ParsedLabel> {
  const response = await fetchRoute("/label-readings", { method: "POST", body: image });
  const { values, servingSize, doubtful } = (await response.json()) as Reply;
  const rankOf = ([basis, { length }]: [NutritionBasis, ParsedValue[]]): number => {
    const rank = basis === "PER_SERVING" ? length / 2 : length;
    return basis === preferredBasis ? Infinity : rank;
  };
  const [[basis, column] = []] = [...Map.groupBy(values, (value) => value.basis)].sort(
    (a, b) => rankOf(b) - rankOf(a),
  );

  const parsed: ParsedLabel = {
    nutrition: { basis },
    servingSize,
    confidences: {},
    doubtful: [],
  };
  const listed = [...doubtful, ...values.map(({ nutrient }) => nutrient)];
  for (const name of NUTRIENT_NAMES.filter((each) => listed.includes(NUTRIENTS[each].constant))) {
    const value = findNutrient(column, name);
    if (value) {
      parsed.nutrition[name] = formatAmount(value.amount, value.qualifier);
      parsed.confidences[name] = value.confidence;
    } else {
      parsed.doubtful.push(name);
    }
  }
  return parsed;
}

export interface PhotoReader extends Omit<Task, "run"> {
  read: (image: () => Promise<Blob>) => void;
  parsed: ParsedLabel | undefined;
}

/** Reads label photos. `onValues` is called only when a table was found. */
export function usePhotoReader(
  onValues: (parsed: ParsedLabel) => void,
  preferredBasis?: NutritionBasis,
): PhotoReader {
  const { run, ...task } = useTask();
  const [parsed, setParsed] = useState<ParsedLabel>();
  // Reading takes seconds, in which the user may have typed on, so the latest callback is used.
  const handleValues = useEffectEvent(onValues);
  useEffect(() => {
    if (parsed?.nutrition.basis) {
      handleValues(parsed);
    }
  }, [parsed]);

  const read: PhotoReader["read"] = (image) =>
    run(async () => {
      setParsed(undefined);
      setParsed(await readPhoto(await image(), preferredBasis));
    });
  return { ...task, read, parsed };
}

/** The hint for a field that still holds the amount read from the photo. */
export function confidenceHint(
  parsed: ParsedLabel | undefined,
  typed: NutritionValues,
  name: NutrientName,
): string | undefined {
  const confidence = parsed?.confidences[name];
  const isUnchanged = confidence !== undefined && parsed?.nutrition[name] === typed[name];
  return isUnchanged ? `Confidence ${formatPercent(confidence)}` : undefined;
}

function ParsedLabelNotice({ parsed }: { parsed: ParsedLabel }): ReactNode {
  const { nutrition, confidences, doubtful } = parsed;
  if (!nutrition.basis) {
    return (
      <Notice tone="warning" isUrgent>
        No nutrition table could be read. A sharp, close photo with the table’s heading works best.
      </Notice>
    );
  }
  const names = new Set(doubtful.map((name) => NUTRIENTS[name].label.toLowerCase()));
  return (
    <Notice tone="accent" isUrgent>
      Read {formatCount(Object.keys(confidences).length, "value")} per{" "}
      {BASIS_LABELS[nutrition.basis]}. Check each against the photo.
      {names.size > 0 && ` Too doubtful to fill in: ${[...names].join(", ")}.`}
    </Notice>
  );
}

export function PhotoReaderStatus({ isBusy, failure, parsed }: PhotoReader): ReactNode {
  return (
    <>
      {isBusy && <Notice isUrgent>Reading the photo. It takes a few seconds.</Notice>}
      <FailureNotice failure={failure} />
      {parsed && <ParsedLabelNotice parsed={parsed} />}
    </>
  );
}
