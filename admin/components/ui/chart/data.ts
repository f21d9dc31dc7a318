import { formatNumber } from "../format.ts";

export interface Series {
  name: string;
  /** A colour token, such as `good` or `grade-a`. Each series also gets a pattern of its own. */
  colour: string;
}

export interface Point {
  label: string;
  /** One value for each series, stacked, and never negative. Null is unknown. */
  values: readonly (number | null)[];
  /** What to print beside a bar instead of its total. */
  text?: string;
  /** Replaces the colour of a chart's only series. */
  colour?: string;
  /** A link for each value, to the list that it counts. */
  hrefs?: readonly (string | undefined)[];
}

export interface ChartData {
  series: readonly Series[];
  points: readonly Point[];
  unit?: string;
  /** The end of the scale, when that is not the largest total. */
  max?: number;
  /** How many unknown points in a row a line runs across. */
  maxGap?: number;
}

export function totalOf({ values }: Point): number {
  return values.reduce<number>((sum, value) => sum + (value ?? 0), 0);
}

export function describePoint({ series, unit }: ChartData, point: Point): string {
  const values = series.map(
    ({ name }, index) => `${name} ${formatNumber(point.values[index], unit)}`,
  );
  return `${point.label}: ${(series.length === 1 && point.text) || values.join(", ")}`;
}
