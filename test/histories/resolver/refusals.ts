import { InputError } from "../../../lib/base/index.ts";
import { RefusedError } from "../catalog.ts";

/** Turns the product's refusals into the model's. */
export function refusing<Args extends unknown[], Result>(work: (...args: Args) => Result) {
  return async (...args: Args) => {
    try {
      return work(...args);
    } catch (error) {
      throw error instanceof InputError ? new RefusedError(error.message) : error;
    }
  };
}

export function refuseIf(problem: string | false | undefined) {
  if (problem) {
    throw new RefusedError(problem);
  }
}
