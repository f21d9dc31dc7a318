import {
  type AllergenStatement,
  type Facts,
  factsOf,
  type Field,
  type FieldValue,
} from "../food/index.ts";
import { saysTheSame } from "./agreement.ts";
import { arrangeContests, type Contests, countriesOf, gatherClaims } from "./claims-by-field.ts";
import type { CaseFile, Claim } from "./evidence.ts";
import { ruleOf } from "./fields.ts";
import { type Dated, type Judge, judgeFor, type Rulebook } from "./freshness.ts";
import { unite } from "./observation.ts";
import { heardClaims, statementsOf } from "./statements.ts";

export interface Origin extends Dated {
  isDecided: boolean;
}

export interface Resolved {
  facts: Facts;
  origins: Map<Field, Origin>;
  statements: AllergenStatement[];
  contests: Contests;
  /** Nutrients on another basis than the served one. */
  setAside: Contests;
  judge: Judge;
}

/** A served value that is worked out from another has that one's origin. */
const WORKED_OUT_FROM: [Field, Field][] = [
  ["allergens", "ingredients.text"],
  ["category", "sourceCategories"],
];

function winnerOf(file: CaseFile, contests: Contests, field: Field): (Claim & Origin) | undefined {
  const claims = contests.get(field) ?? [];
  const decision = file.decisions.get(field);
  const { meeting } = ruleOf(field);

  const heard = meeting === "cautious" ? heardClaims(file, contests, field) : claims;
  if (!decision || (decision.value === null && meeting === "cautious")) {
    const [best] = heard;
    const isSet = meeting === "united" || meeting === "cautious";
    const united = isSet
      ? unite(
          field,
          heard.map(({ value }) => value),
        )
      : undefined;
    return best && { ...best, value: united ?? best.value, isDecided: false };
  }
  if (decision.value === null) {
    return undefined;
  }

  const { source, value } = decision;
  // A source that repeats the value which was chosen from it keeps that value fresh.
  const repeat = claims.find(
    (claim) => claim.source === source && saysTheSame(field, claim.value, value),
  );
  return {
    source,
    at: Math.max(decision.at, repeat?.at ?? 0),
    value:
      meeting === "cautious" ? unite(field, [value, ...heard.map((claim) => claim.value)]) : value,
    isDecided: true,
  };
}

/** The served value of every field. It depends on the case file's content, and on no order. */
export function resolve(file: CaseFile, rulebook: Rulebook, now: number): Resolved {
  const contests = gatherClaims(file);
  const countries = countriesOf(file, contests);
  const judge = judgeFor(rulebook, countries, now);
  const setAside = arrangeContests(contests, file, judge);

  const values = new Map<Field, FieldValue>();
  const origins = new Map<Field, Origin>();
  for (const field of new Set([...contests.keys(), ...file.decisions.keys()])) {
    const winner = winnerOf(file, contests, field);
    if (winner && winner.value !== false) {
      values.set(field, winner.value);
      origins.set(field, { source: winner.source, at: winner.at, isDecided: winner.isDecided });
    }
  }
  for (const [field, basis] of WORKED_OUT_FROM) {
    const origin = origins.get(field) ?? origins.get(basis);
    if (origin) {
      origins.set(field, origin);
    }
  }

  if (countries.length > 0) {
    values.set("countries", countries);
  }
  // No source vouches for a product whose only import was undone.
  if (file.observations.length === 0) {
    values.set("isRetired", true);
  }
  const facts = factsOf(values);
  return {
    facts,
    origins,
    statements: statementsOf(file, contests, facts),
    contests,
    setAside,
    judge,
  };
}
