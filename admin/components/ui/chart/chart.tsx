import Link from "next/link";
import { type KeyboardEvent, type ReactNode, useId, useState } from "react";
import { Button } from "../button.tsx";
import { formatNumber } from "../format.ts";
import { Empty } from "../states.tsx";
import { type Column, Table } from "../table.tsx";
import { type ChartData, describePoint, type Point } from "./data.ts";
import { Line } from "./line.tsx";
import { Bars, Columns, Mark } from "./plots.tsx";

export type { Point, Series } from "./data.ts";

const PLOTS = { bars: Bars, columns: Columns, line: Line };

interface ChartProps extends ChartData {
  title: string;
  /** What the chart says, in a sentence. */
  description: ReactNode;
  kind: keyof typeof PLOTS;
  /** What a point is: the heading of the data table's first column. */
  pointName: string;
  actions?: ReactNode;
  level?: "h2" | "h3";
}

function DataTable({ title, pointName, series, points, unit }: ChartProps): ReactNode {
  const values = series.map(({ name }, index): Column<Point> => ({
    header: name,
    kind: "number",
    cell(point) {
      const text = (series.length === 1 && point.text) || formatNumber(point.values[index], unit);
      const href = point.hrefs?.[index];
      return href ? (
        <Link href={href} prefetch={false}>
          {text}
        </Link>
      ) : (
        text
      );
    },
  }));
  const columns = [{ header: pointName, cell: (point: Point) => point.label }, ...values];
  return <Table label={title} columns={columns} rows={points} rowKey={(point) => point.label} />;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

/** The plot. A hidden slider moves over its points, for keyboards and screen readers. */
function Plot({ descriptionId, ...chart }: ChartProps & { descriptionId: string }): ReactNode {
  const { title, kind, series, points } = chart;
  const [active, setActive] = useState<number>();
  const last = points.length - 1;
  const position = Math.min(active ?? 0, last);
  const readout = points[position] ? describePoint(chart, points[position]) : "";
  const Marks = PLOTS[kind];

  function handleArrowKey(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step) {
      event.preventDefault();
      setActive(Math.max(0, Math.min(position + step, last)));
    }
  }

  return (
    <div className="plot" onPointerLeave={() => setActive(undefined)}>
      <input
        type="range"
        className="visually-hidden"
        aria-label={title}
        aria-describedby={descriptionId}
        aria-valuetext={readout}
        max={last}
        value={position}
        onChange={(event) => setActive(event.target.valueAsNumber)}
        onKeyDown={handleArrowKey}
        onFocus={() => setActive(position)}
        onBlur={() => setActive(undefined)}
      />
      <Marks {...chart} active={active} onPoint={setActive} />
      {(series.length > 1 || kind !== "bars") && (
        <div className="legend">
          {series.map(({ name, colour }, index) => (
            <span key={name}>
              <Mark colour={colour} pattern={index} /> {name}
            </span>
          ))}
          <span className="readout" aria-hidden>
            {active !== undefined && readout}
          </span>
        </div>
      )}
    </div>
  );
}

/** Every chart: a title, a description, a plot that arrow keys move over, and its data table. */
export function Chart(chart: ChartProps): ReactNode {
  const { title, description, points, actions, level: Heading = "h3" } = chart;
  const [isTable, setIsTable] = useState(false);
  const id = useId();
  const body = isTable ? (
    <DataTable {...chart} />
  ) : (
    <Plot {...chart} descriptionId={`${id}-text`} />
  );

  return (
    <figure className="chart" aria-labelledby={id}>
      <div className="section-header">
        <Heading id={id}>{title}</Heading>
        <div className="row">
          {actions}
          <Button variant="quiet" aria-describedby={id} onClick={() => setIsTable(!isTable)}>
            {isTable ? "Show chart" : "Show table"}
          </Button>
        </div>
      </div>
      <p id={`${id}-text`} className="muted">
        {description}
      </p>
      {points.length > 0 ? body : <Empty>Nothing to chart yet.</Empty>}
    </figure>
  );
}
