import { type ScaleLinear, scaleLinear } from "d3-scale";
import Link from "next/link";
import type { CSSProperties, ReactNode } from "react";
import { formatNumber } from "../format.ts";
import { type ChartData, type Point, totalOf } from "./data.ts";

export interface PlotProps extends ChartData {
  active: number | undefined;
  onPoint: (index: number) => void;
}

interface MarkProps {
  colour: string;
  pattern: number;
  style?: CSSProperties;
}

export function Mark({ colour, pattern, style }: MarkProps): ReactNode {
  const backgroundColor = `var(--${colour})`;
  return <span className="mark" data-pattern={pattern} style={{ backgroundColor, ...style }} />;
}

interface StackProps extends Pick<ChartData, "series"> {
  point: Point;
  max: number;
}

function Stack({ series, point, max }: StackProps): ReactNode {
  return series.map(({ name, colour }, index) => {
    const value = point.values[index];
    const style = { flexBasis: `${((value ?? 0) / max) * 100}%` };
    return value ? (
      <Mark key={name} colour={point.colour ?? colour} pattern={index} style={style} />
    ) : null;
  });
}

function largestTotal(points: readonly Point[]): number {
  return Math.max(...points.map(totalOf)) || 1;
}

/** One labelled bar for each point. */
export function Bars({ series, points, unit, max, active, onPoint }: PlotProps): ReactNode {
  const end = max ?? largestTotal(points);
  return (
    <div className="bars">
      {points.map((point, index) => {
        const text = point.text ?? formatNumber(totalOf(point), unit);
        const href = series.length === 1 ? point.hrefs?.[0] : undefined;
        return (
          <div
            key={point.label}
            data-active={index === active}
            onPointerEnter={() => onPoint(index)}
          >
            <span>{point.label}</span>
            <span className="bar">
              <Stack series={series} point={point} max={end} />
            </span>
            <span className="number">
              {href ? (
                <Link href={href} prefetch={false}>
                  {text}
                </Link>
              ) : (
                text
              )}
            </span>
          </div>
        );
      })}
    </div>
  );
}

interface AxesProps extends PlotProps {
  /** Maps a value to a percentage of the height. */
  scale: ScaleLinear<number, number>;
  markOf?: (point: Point) => ReactNode;
  /** Drawn over all the points. */
  children?: ReactNode;
}

/** The frame for points in time: a scale, a column for each point, and a few of their labels. */
export function Axes({ points, active, onPoint, scale, markOf, children }: AxesProps): ReactNode {
  const [, end = 1] = scale.domain();
  const ticks = scale.ticks(3).filter((tick) => end < 1 || Number.isInteger(tick));
  const labelled = new Set([points[0], points[Math.floor(points.length / 2)], points.at(-1)]);

  return (
    <div className="columns" aria-hidden>
      <div className="columns-area">
        {ticks.map((tick) => (
          <span key={tick} className="tick" style={{ bottom: `${scale(tick)}%` }}>
            <span>{formatNumber(tick)}</span>
          </span>
        ))}
        {points.map((point, index) => (
          <div
            key={point.label}
            data-active={index === active}
            onPointerEnter={() => onPoint(index)}
          >
            {markOf?.(point)}
          </div>
        ))}
        {children}
      </div>
      <div className="columns-axis">
        {[...labelled].map((point) => point && <span key={point.label}>{point.label}</span>)}
      </div>
    </div>
  );
}

export function Columns(props: PlotProps): ReactNode {
  const { series, points, max } = props;
  const scale = scaleLinear([0, max ?? largestTotal(points)], [0, 100]).nice(3);
  const [, end = 1] = scale.domain();
  const markOf = (point: Point): ReactNode => <Stack series={series} point={point} max={end} />;
  return <Axes {...props} scale={scale} markOf={markOf} />;
}
