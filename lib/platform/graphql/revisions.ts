import { hash } from "node:crypto";
import { InputError, listInWords, quote } from "../../base/index.ts";

/** The revision of something that does not exist yet. */
export const NO_REVISION = "";

/** How an error names a field and shows its value. A label alone shows the value as it is. */
type FieldWording<Value, State> =
  | string
  | { label: string; describe: (value: Value, state: State) => string };

type Wordings<State> = { [Name in keyof State]-?: FieldWording<State[Name], State> };

type Revision = string | null | undefined;

/**
 * Keeps a write from acting on what its author did not see. A revision holds a digest of each
 * field, so it needs no storage and tells which fields have changed. A write with no revision is
 * not checked. Call the checks on a state that the transaction has locked.
 */
export interface Revisions<State> {
  of: (state: State | undefined) => string;
  /** Refuses if any field has changed, as an action such as a deletion or a merge should. */
  requireUnchanged: (revision: Revision, current: State | undefined) => void;
  /**
   * Returns the fields of `wanted` that its author changed, so that others' changes to the rest
   * stay. Refuses if someone else changed one of those fields to another value.
   */
  changesIn: <Wanted extends Partial<State>>(
    wanted: Wanted,
    revision: Revision,
    current: State | undefined,
  ) => Partial<Wanted>;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  const isRecord = typeof value === "object" && value !== null && !Array.isArray(value);
  return isRecord
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
    : value;
}

function digestOf(value: unknown): string {
  return hash("sha256", JSON.stringify(value ?? null, withSortedKeys), "base64url").slice(0, 8);
}

function describeValue(value: unknown): string {
  if (Array.isArray(value) && value.length > 0) {
    return listInWords(value.map(describeValue));
  }
  if (value instanceof Date) {
    return value.toISOString();
  }
  if (typeof value === "boolean") {
    return value ? "on" : "off";
  }
  if (typeof value === "number") {
    return String(value);
  }
  if (value == null || value === "" || Array.isArray(value)) {
    return "empty";
  }
  return typeof value === "string" ? quote(value) : "different";
}

/** The refusal of a write whose revision, in the named argument, is stale. */
export function outOfDate(message: string, argument = "revision"): InputError {
  return new InputError("OUT_OF_DATE", `${message} Nothing was changed.`, [argument]);
}

/** `noun` names the thing in errors, as in "flag". Labels are in lower case, as in "the rollout". */
export function defineRevisions<State extends object>(
  noun: string,
  wordings: Wordings<State>,
): Revisions<State> {
  const names = Object.keys(wordings) as (keyof State)[];

  function digestsIn(revision: string): Map<keyof State, string | undefined> {
    const digests = revision.split(".");
    return new Map(names.map((name, index) => [name, digests[index]]));
  }

  function describeField<Name extends keyof State>(name: Name, state: State): string {
    const wording: FieldWording<State[Name], State> = wordings[name];
    return typeof wording === "string"
      ? `${wording} is now ${describeValue(state[name])}`
      : `${wording.label} is now ${wording.describe(state[name], state)}`;
  }

  function changedSince(revision: string, current: State | undefined): (keyof State)[] {
    if (!current) {
      if (revision !== NO_REVISION) {
        throw outOfDate(`This ${noun} has been deleted since you saw it.`);
      }
      return [];
    }
    const seen = digestsIn(revision);
    return names.filter((name) => seen.get(name) !== digestOf(current[name]));
  }

  function refuse(revision: string, changed: (keyof State)[], current: State): never {
    const news = revision === NO_REVISION ? "exists already" : "has changed since you saw it";
    const differences = changed.map((name) => describeField(name, current)).join("; ");
    throw outOfDate(`This ${noun} ${news}: ${differences}.`);
  }

  return {
    of: (state) => (state ? names.map((name) => digestOf(state[name])).join(".") : NO_REVISION),

    requireUnchanged(revision, current) {
      const changed = revision == null ? [] : changedSince(revision, current);
      if (revision != null && current && changed.length > 0) {
        refuse(revision, changed, current);
      }
    },

    changesIn(wanted, revision, current) {
      if (revision == null) {
        return wanted;
      }
      const changed = changedSince(revision, current);
      const seen = digestsIn(revision);
      const own = Object.entries(wanted).filter(
        ([name, value]) => value !== undefined && seen.get(name as keyof State) !== digestOf(value),
      );
      const changes = Object.fromEntries(own) as Partial<typeof wanted>;
      const isContested = (name: keyof State): boolean =>
        name in changes && digestOf(changes[name]) !== digestOf(current?.[name]);
      if (current && changed.some(isContested)) {
        refuse(revision, changed, current);
      }
      return changes;
    },
  };
}
