import { type DocumentNode, GraphQLError, parse, type ParseOptions } from "graphql";
import { LIMITS } from "./limits.ts";

export const PARSE_OPTIONS: ParseOptions = { maxTokens: LIMITS.tokens };

/** Replaces the parser's `RangeError`: brackets can overflow the stack within the token limit. */
export const TOO_DEEP_MESSAGE = "The document nests too deeply to be read.";

export function parseWithinLimits(query: string): DocumentNode {
  try {
    return parse(query, PARSE_OPTIONS);
  } catch (error) {
    throw error instanceof RangeError ? new GraphQLError(TOO_DEEP_MESSAGE) : error;
  }
}
