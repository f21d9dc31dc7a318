import { scaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { Axes, type PlotProps } from "./plots.tsx";

/** One series as a line, on a scale that need not start at zero. A long gap breaks it. */
export function Line(props: PlotProps): ReactNode {
  const { series, points, maxGap = 0 } = props;
  const known = points.flatMap(({ values: [value] }, position) =>
    value == null ? [] : { position, value },
  );
  const values = known.map(({ value }) => value);
  // The bounds move in steps of ten, so that the axis of a live chart mostly stands still.
  const lowest = Math.ceil(Math.min(...values) / 10) * 10 - 10;
  const highest = Math.floor(Math.max(...values) / 10) * 10 + 10;
  const scale = scaleLinear([lowest, highest], [0, 100]).nice(3);

  const path = known.map(({ position, value }, index) => {
    const isJoined = position - (known[index - 1]?.position ?? -Infinity) <= maxGap + 1;
    const point = `${position + 0.5},${(100 - scale(value)).toFixed(1)}`;
    return isJoined ? `L${point}` : `M${point}h0`;
  });

  return (
    <Axes {...props} scale={scale}>
      <svg className="trace" viewBox={`0 0 ${points.length} 100`} preserveAspectRatio="none">
        <path d={path.join("")} stroke={`var(--${series[0]?.colour})`} />
      </svg>
    </Axes>
  );
}
