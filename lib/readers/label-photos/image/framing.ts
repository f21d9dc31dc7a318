import { quantile } from "../quantile.ts";
import { boxAround, type Point, rotate, type View } from "./raster.ts";
import type { DetectedText, LetterRun } from "./text-detection.ts";

/** This limit bounds the time of one OCR pass. */
const MAX_PIXELS = 3_000_000;

/**
 * Margins, in letter heights. They take in figures and names such as `Sól`, which are too short to
 * be detected as runs.
 */
const MARGINS = { around: 2.5, left: 4, right: 14, headings: 13, below: 7 };

/** How text is scaled for one OCR pass. */
export interface PassSettings {
  letterHeight: number;
  stretch: number;
}

export interface Frame {
  view: View;
  /** The letter height in the view's pixels. */
  letterHeight: number;
  contrast: number;
}

/** The median of a measure, weighted by each run's number of letters. */
function weightedMedian(runs: readonly LetterRun[], measure: (run: LetterRun) => number): number {
  return quantile(
    runs.flatMap((run) => Array.from({ length: run.letters }, () => measure(run))),
    0.5,
  );
}

function runsNear({ runs }: DetectedText, points: readonly Point[]): LetterRun[] {
  const angle = weightedMedian(runs, (run) => run.angle);
  const box = boxAround(
    points.map((point) => rotate(point, angle)),
    weightedMedian(runs, (run) => run.letterHeight),
  );
  const within = runs.filter(({ start }) => {
    const { x, y } = rotate(start, angle);
    return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  });
  return within.length >= 3 ? within : runs;
}

/**
 * Chooses a view that makes the text horizontal and scales it to the wanted letter height. If
 * `tablePoints` gives a table's position in the photo, the view is measured from the table's
 * letters and cropped around it.
 */
export function frameText(
  text: DetectedText,
  settings: PassSettings,
  tablePoints?: readonly Point[],
): Frame {
  const runs = tablePoints ? runsNear(text, tablePoints) : text.runs;
  const angle = weightedMedian(runs, (run) => run.angle);
  const height = weightedMedian(runs, (run) => run.letterHeight);
  const around = (points: readonly Point[]): View["box"] =>
    boxAround(
      points.map((point) => rotate(point, angle)),
      MARGINS.around * height,
    );

  const box = around(text.runs.flatMap(({ start, end }) => [start, end]));
  box.left -= MARGINS.left * height;
  box.right += MARGINS.right * height;
  box.bottom += MARGINS.below * height;
  if (tablePoints) {
    const table = around(tablePoints);
    box.left = table.left - MARGINS.left * height;
    box.right = Math.min(box.right, table.right + MARGINS.right * height);
    box.top = Math.max(box.top, table.top - MARGINS.headings * height);
    box.bottom = table.bottom + MARGINS.below * height;
  }
  const area = (box.right - box.left) * (box.bottom - box.top) * settings.stretch;
  const scale = Math.min(settings.letterHeight / height, Math.sqrt(MAX_PIXELS / area));
  return {
    view: { angle, box, scale, stretch: settings.stretch, isInverted: text.isInverted },
    letterHeight: height * scale,
    contrast: weightedMedian(runs, (run) => run.contrast),
  };
}
