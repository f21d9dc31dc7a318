import { type ReactNode, useEffect, useRef, useState } from "react";
import { fetchOnce, graphql, useSubscription } from "../../api/index.ts";
import { Button, Chart, formatNumber } from "../../components/ui/index.ts";
import { HEART_RATE } from "./charts.tsx";

const RECORDED = graphql(`
  subscription HeartRatesRecorded {
    heartRatesRecorded {
      at
      average
    }
  }
`);

const RECENT = graphql(`
  query RecentHeartRates($interval: String!) {
    heartRates(interval: $interval) {
      at
      average
    }
  }
`);

const WINDOW_SECONDS = 120;
const DRAW_EVERY_MS = 250;

/** The longest gap that the line is drawn across. Many watches measure only every few seconds. */
const MAX_GAP_SECONDS = 15;

/** The average heart rate of each second up to `end`, which is in seconds since 1970. */
interface Trace {
  end: number;
  values: (number | null)[];
}

function currentSecond(): number {
  return Math.floor(Date.now() / 1000);
}

/**
 * Builds the trace, and deletes rates that have left the window. A device's clock may be a little
 * ahead.
 */
function traceOf(rates: Map<number, number>): Trace {
  const now = currentSecond();
  const ahead = [...rates.keys()].filter((second) => second <= now + MAX_GAP_SECONDS);
  const end = Math.max(now, ...ahead);
  const start = end - WINDOW_SECONDS + 1;
  rates.forEach((_, second) => second < start && rates.delete(second));
  const values = Array.from(
    { length: WINDOW_SECONDS },
    (_, index) => rates.get(start + index) ?? null,
  );
  return { end, values };
}

/**
 * Collects readings in a map and draws it on a timer, so that more readings cause no more renders.
 */
function useTrace(isPaused: boolean): Trace {
  const rates = useRef(new Map<number, number>());
  const [trace, setTrace] = useState<Trace>({ end: 0, values: [] });

  function addRates(seconds: readonly { at: string; average: number }[]): void {
    for (const { at, average } of seconds) {
      rates.current.set(Date.parse(at) / 1000, Math.round(average));
    }
  }

  function catchUp(): void {
    const ends = [-WINDOW_SECONDS, MAX_GAP_SECONDS].map(
      (shift) => (currentSecond() + shift) * 1000,
    );
    const interval = ends.map((time) => new Date(time).toISOString()).join("/");
    // A failure here is a lost connection, and this runs again when that is back.
    fetchOnce(RECENT, { interval }).then(
      ({ heartRates }) => addRates(heartRates),
      () => {},
    );
  }

  useSubscription(
    RECORDED,
    {},
    { onEvent: (data) => addRates(data.heartRatesRecorded), onSubscribed: catchUp, isPaused },
  );

  useEffect(() => {
    function draw(): void {
      const next = traceOf(rates.current);
      const isSame = (old: Trace): boolean =>
        old.end === next.end && old.values.join() === next.values.join();
      setTrace((old) => (isSame(old) ? old : next));
    }
    const timer = isPaused ? undefined : setInterval(draw, DRAW_EVERY_MS);
    return () => clearInterval(timer);
  }, [isPaused]);

  return trace;
}

function summaryOf(known: number[]): string {
  if (known.length === 0) {
    return "No readings in the last two minutes. They appear here as your wearable syncs them.";
  }
  const range = `${Math.min(...known)} to ${Math.max(...known)}`;
  return `Latest ${formatNumber(known.at(-1), "bpm")}, and ${range} over two minutes.`;
}

export function LiveHeartRate({ zone }: { zone: string }): ReactNode {
  const [isPaused, setIsPaused] = useState(false);
  const { end, values } = useTrace(isPaused);
  const known = values.filter((value) => value !== null);
  const clock = new Intl.DateTimeFormat("en-GB", { timeStyle: "medium", timeZone: zone });
  const points = values.map((value, index) => ({
    label: clock.format((end - WINDOW_SECONDS + 1 + index) * 1000),
    values: [value],
  }));
  return (
    <Chart
      level="h2"
      kind="line"
      title="Live heart rate"
      description={summaryOf(known)}
      actions={
        <Button variant="quiet" onClick={() => setIsPaused(!isPaused)}>
          {isPaused ? "Resume" : "Pause"}
        </Button>
      }
      pointName="Time"
      unit="bpm"
      series={HEART_RATE}
      maxGap={MAX_GAP_SECONDS}
      points={known.length > 0 ? points : []}
    />
  );
}
