import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { type Nutrient, type NutritionBasis, type Qualifier, send } from "../../api/index.ts";
import { countOf, FailureNotice, formatPercent, Notice, type Task, useTask } from "../ui/index.ts";
import {
  BASIS_LABELS,
  findNutrient,
  NUTRIENT_NAMES,
  type NutrientName,
  NUTRIENTS,
} from "./nutrients.ts";
import { typedAmount, type TypedNutrition } from "./nutrition-values.ts";

interface ReadValue {
  nutrient: Nutrient;
  basis: NutritionBasis;
  amount: number;
  qualifier: Qualifier | null;
  confidence: number;
}

interface Reply {
  values: ReadValue[];
  servingSize: string | null;
  doubtful: Nutrient[];
}

/** One column of a photographed table, ready for a form. */
export interface PhotoReading {
  nutrition: TypedNutrition;
  servingSize: string | null;
  confidences: Partial<Record<NutrientName, number>>;
  /** On the label, but not in `nutrition`. */
  doubtful: NutrientName[];
}

/** Takes the wanted column, else that per 100 g or ml, unless far more was made out of the other. */
async function readPhoto(image: Blob, wanted?: NutritionBasis): Promise<PhotoReading> {
  const response = await send("/label-readings", { method: "POST", body: image });
  const { values, servingSize, doubtful } = (await response.json()) as Reply;
  const worthOf = ([basis, { length }]: [NutritionBasis, ReadValue[]]): number => {
    const worth = basis === "PER_SERVING" ? length / 2 : length;
    return basis === wanted ? Infinity : worth;
  };
  const [[basis, column] = []] = [...Map.groupBy(values, (value) => value.basis)].sort(
    (a, b) => worthOf(b) - worthOf(a),
  );

  const reading: PhotoReading = {
    nutrition: { basis },
    servingSize,
    confidences: {},
    doubtful: [],
  };
  const listed = [...doubtful, ...values.map(({ nutrient }) => nutrient)];
  for (const name of NUTRIENT_NAMES.filter((each) => listed.includes(NUTRIENTS[each].constant))) {
    const value = findNutrient(column, name);
    if (value) {
      reading.nutrition[name] = typedAmount(value.amount, value.qualifier);
      reading.confidences[name] = value.confidence;
    } else {
      reading.doubtful.push(name);
    }
  }
  return reading;
}

export interface PhotoReader extends Omit<Task, "run"> {
  read: (image: () => Promise<Blob>) => void;
  reading: PhotoReading | undefined;
}

/** `onValues` hears only of a reading that found something. */
export function usePhotoReader(
  onValues: (reading: PhotoReading) => void,
  wanted?: NutritionBasis,
): PhotoReader {
  const { run, ...task } = useTask();
  const [reading, setReading] = useState<PhotoReading>();
  // Reading takes seconds, in which the person may have typed on. The form gets it as it is by then.
  const hear = useEffectEvent(onValues);
  useEffect(() => {
    if (reading?.nutrition.basis) {
      hear(reading);
    }
  }, [reading]);

  const read: PhotoReader["read"] = (image) =>
    run(async () => {
      setReading(undefined);
      setReading(await readPhoto(await image(), wanted));
    });
  return { ...task, read, reading };
}

/** For under a field, for as long as it holds what was read. */
export function hintFrom(
  reading: PhotoReading | undefined,
  typed: TypedNutrition,
  name: NutrientName,
): string | undefined {
  const confidence = reading?.confidences[name];
  const isAsRead = confidence !== undefined && reading?.nutrition[name] === typed[name];
  return isAsRead ? `Confidence ${formatPercent(confidence)}` : undefined;
}

function ReadingNotice({ reading }: { reading: PhotoReading }): ReactNode {
  const { nutrition, confidences, doubtful } = reading;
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
      Read {countOf(Object.keys(confidences).length, "value")} per {BASIS_LABELS[nutrition.basis]}.
      Check each against the photo.
      {names.size > 0 && ` Too doubtful to fill in: ${[...names].join(", ")}.`}
    </Notice>
  );
}

export function ReadingStatus({ isBusy, failure, reading }: PhotoReader): ReactNode {
  return (
    <>
      {isBusy && <Notice isUrgent>Reading the photo. It takes a few seconds.</Notice>}
      <FailureNotice failure={failure} />
      {reading && <ReadingNotice reading={reading} />}
    </>
  );
}
