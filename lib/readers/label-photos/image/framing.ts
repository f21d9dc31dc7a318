import { quantile } from "../quantile.ts";
import { type Print, type Run } from "./print.ts";
import { boxAround, type Point, turn, type View } from "./raster.ts";

/** Bounds the time that one look takes. */
const MOST_PIXELS = 3_000_000;

/** In letter heights. Figures and names such as `Sól` are too short to be found as runs. */
const MARGINS = { around: 2.5, left: 4, right: 14, headings: 13, below: 7 };

/** How to show print to the recogniser. */
export interface Look {
  letterHeight: number;
  stretch: number;
}

export interface Frame {
  view: View;
  /** In the view's pixels. */
  letterHeight: number;
  contrast: number;
}

/** The median over letters, so that long runs count for more. */
function typical(runs: readonly Run[], measure: (run: Run) => number): number {
  return quantile(
    runs.flatMap((run) => Array.from({ length: run.letters }, () => measure(run))),
    0.5,
  );
}

function runsAmong({ runs }: Print, points: readonly Point[]): Run[] {
  const angle = typical(runs, (run) => run.angle);
  const box = boxAround(
    points.map((point) => turn(point, angle)),
    typical(runs, (run) => run.letterHeight),
  );
  const within = runs.filter(({ start }) => {
    const { x, y } = turn(start, angle);
    return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  });
  return within.length >= 3 ? within : runs;
}

/**
 * Levels the print and brings its letters to the wanted height. Given the `rows` of a table, as
 * points of the photo, it goes by their letters and leaves out what is far from them.
 */
export function frame(print: Print, look: Look, rows?: readonly Point[]): Frame {
  const runs = rows ? runsAmong(print, rows) : print.runs;
  const angle = typical(runs, (run) => run.angle);
  const height = typical(runs, (run) => run.letterHeight);
  const around = (points: readonly Point[]): View["box"] =>
    boxAround(
      points.map((point) => turn(point, angle)),
      MARGINS.around * height,
    );

  const box = around(print.runs.flatMap(({ start, end }) => [start, end]));
  box.left -= MARGINS.left * height;
  box.right += MARGINS.right * height;
  box.bottom += MARGINS.below * height;
  if (rows) {
    const table = around(rows);
    box.left = table.left - MARGINS.left * height;
    box.right = Math.min(box.right, table.right + MARGINS.right * height);
    box.top = Math.max(box.top, table.top - MARGINS.headings * height);
    box.bottom = table.bottom + MARGINS.below * height;
  }
  const area = (box.right - box.left) * (box.bottom - box.top) * look.stretch;
  const scale = Math.min(look.letterHeight / height, Math.sqrt(MOST_PIXELS / area));
  return {
    view: { angle, box, scale, stretch: look.stretch, isInverted: print.isInverted },
    letterHeight: height * scale,
    contrast: typical(runs, (run) => run.contrast),
  };
}
