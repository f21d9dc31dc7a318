import { GraphQLError } from "graphql";
import { limitRefusals } from "../../lib/platform/index.ts";

/** What one request may ask for. `docs/reference/limits.md` states the same. */
export const LIMITS = {
  tokens: 10_000,
  fields: 2000,
  depth: 16,
  aliases: 200,
  aliasLength: 128,
  repeats: 100,
  valueDepth: 20,
  cost: 100_000,
} as const;

export type OperationLimit = Exclude<keyof typeof LIMITS, "tokens">;

const MESSAGES: Record<OperationLimit, string> = {
  fields: `The document selects more than ${LIMITS.fields} fields, with its fragments expanded.`,
  depth: `The operation nests fields more than ${LIMITS.depth} deep.`,
  aliases: `The document has more than ${LIMITS.aliases} aliases.`,
  aliasLength: `An alias is longer than ${LIMITS.aliasLength} characters.`,
  repeats: `The document has more than ${LIMITS.repeats} fragments, or copies of a field, in one place.`,
  valueDepth: `An argument or variable nests more than ${LIMITS.valueDepth} deep.`,
  cost: `The operation costs more than ${LIMITS.cost}. Ask for smaller pages or fewer fields.`,
};

/** Thrown inside the checks, to stop them at the first limit that is exceeded. */
export class LimitExceededError extends Error {
  readonly limit: OperationLimit;
  readonly details: object;

  constructor(limit: OperationLimit, details: object = {}) {
    super(MESSAGES[limit]);
    this.limit = limit;
    this.details = details;
  }
}

/** Counts the refusal in the metrics, and returns the error for the client. */
export function reportExceededLimit({ limit, message, details }: LimitExceededError): GraphQLError {
  limitRefusals.inc({ limit });
  return new GraphQLError(message, { extensions: { code: "BAD_USER_INPUT", limit, ...details } });
}
