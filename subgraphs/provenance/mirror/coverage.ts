// Works out, from the imports that stand, which of Open Food Facts' changes the catalog has.
import { EVERYWHERE } from "../../../lib/food/index.ts";

/** The changes after `from` and up to `to`, in milliseconds. */
export interface Period {
  from: number;
  to: number;
}

/** What one import brought: a delta's period, or all time up to a full export's newest record. */
export interface CoveredPeriod extends Period {
  /** `EVERYWHERE` stands for all. */
  countries: readonly string[];
}

export interface Coverage {
  /** The countries that are mirrored, or `EVERYWHERE` alone. */
  countries: string[];
  periods: CoveredPeriod[];
}

export function coverageOf(exports: CoveredPeriod[], deltas: CoveredPeriod[]): Coverage {
  const countries = new Set(exports.flatMap((each) => each.countries));
  return {
    countries: countries.has(EVERYWHERE) ? [EVERYWHERE] : [...countries].sort(),
    periods: [...exports, ...deltas],
  };
}

/** Joins the periods that touch or overlap. The result is in order. */
function joined(periods: readonly Period[]): Period[] {
  const result: Period[] = [];
  for (const { from, to } of periods.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && from <= last.to) {
      last.to = Math.max(last.to, to);
    } else {
      result.push({ from, to });
    }
  }
  return result;
}

function periodsIn({ periods }: Coverage, country: string): Period[] {
  return joined(
    periods.filter(
      ({ countries }) => countries.includes(country) || countries.includes(EVERYWHERE),
    ),
  );
}

/** The time up to which no change is missing, in any mirrored country. */
export function completeUntil(coverage: Coverage): number {
  return Math.min(...coverage.countries.map((country) => periodsIn(coverage, country)[0]?.to ?? 0));
}

/** The end of the newest file that was applied, whatever is missing before it. */
export function appliedUntil({ periods }: Coverage): number {
  return Math.max(...periods.map(({ to }) => to));
}

/** The mirrored countries that lack some of this period's changes. */
export function countriesLacking(coverage: Coverage, { from, to }: Period): string[] {
  return coverage.countries.filter(
    (country) => !periodsIn(coverage, country).some((each) => each.from <= from && to <= each.to),
  );
}

export interface Gap extends Period {
  country: string;
}

/** The periods that the catalog lacks and no delta on offer holds. Only a full import closes them. */
export function gapsIn(coverage: Coverage, offered: readonly Period[]): Gap[] {
  return coverage.countries.flatMap((country) => {
    const periods = joined([...periodsIn(coverage, country), ...offered]);
    return periods.flatMap(({ to }, index) => {
      const next = periods[index + 1];
      return next ? { country, from: to, to: next.from } : [];
    });
  });
}
