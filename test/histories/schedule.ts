import type { ImportFile } from "./catalog.ts";
import { type History, itemAt, type Row, type Step, type StepOf } from "./history.ts";

const START = Date.UTC(2026, 0, 1);
const MINUTE_MS = 60_000;
const DAY_MS = 86_400_000;

/** One half of a step, at its time. */
export interface Action {
  step: Step;
  /** The step's place in the history, from 1. */
  stepNumber: number;
  isSecondHalf: boolean;
  now: number;
  /** The file of an import or a repeat. */
  file?: ImportFile;
}

/** A plain file may not say two things of one barcode, time and country. */
function wouldClash(a: Row, b: Row): boolean {
  const shareCountry =
    a.countries.length === 0 ||
    b.countries.length === 0 ||
    a.countries.some((country) => b.countries.includes(country));
  return a.barcode === b.barcode && a.daysOld === b.daysOld && shareCountry;
}

function fileOf({ source, isComplete, rows }: StepOf<"import">, today: number): ImportFile {
  const allowed = rows.filter(
    (row, index) => isComplete || !rows.slice(0, index).some((each) => wouldClash(each, row)),
  );
  const records = allowed.map(({ daysOld, ...row }) =>
    daysOld === undefined ? row : { ...row, observedAt: today - daysOld * DAY_MS },
  );
  return { source, isComplete, records };
}

function orderHalves(history: History): Omit<Action, "now">[] {
  const halves = history.flatMap((step, index) => {
    const first = { step, stepNumber: index + 1, isSecondHalf: false, position: index };
    const delay = "delay" in step ? step.delay : undefined;
    return delay === undefined
      ? [first]
      : [first, { ...first, isSecondHalf: true, position: index + delay + 0.5 }];
  });
  return halves.sort((a, b) => a.position - b.position);
}

/**
 * Puts a history's actions in order, a minute apart. Times and files are fixed here, so that a
 * replay which leaves out an import gives every other action the same time and the same file.
 */
export function scheduleActions(history: History): Action[] {
  const files: ImportFile[] = [];
  let today = START;
  return orderHalves(history).map(({ step, stepNumber, isSecondHalf }, index) => {
    let file: ImportFile | undefined;
    if (step.kind === "age") {
      today += step.days * DAY_MS;
    } else if (step.kind === "import" && !isSecondHalf) {
      file = fileOf(step, today);
      files.push(file);
    } else if (step.kind === "repeat") {
      file = itemAt(files.toReversed(), step.fileIndex);
    }
    return { step, stepNumber, isSecondHalf, file, now: today + (index + 1) * MINUTE_MS };
  });
}
