import { CombinedError } from "urql";

export interface Problem {
  message: string;
  code?: string;
  /** The path of the argument at fault. */
  field?: readonly string[] | null;
}

/** An error whose message is meant for the user. */
export class Failure extends Error {
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map(({ message }) => message).join(" "));
    this.problems = problems;
  }

  has(code: string): boolean {
    return this.problems.some((problem) => problem.code === code);
  }
}

export const UNREACHABLE: Problem = { message: "The server cannot be reached. Try again." };

const SIGN_IN_ENDED = "Your sign-in had ended. Once you are signed in, try again.";

interface ServerError {
  message: string;
  extensions?: Record<string, unknown>;
}

export function problemOf({ message, extensions }: ServerError): Problem {
  const code = String(extensions?.["code"]);
  const field = extensions?.["field"] as Problem["field"];
  return { code, field, message: code === "UNAUTHENTICATED" ? SIGN_IN_ENDED : message };
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Failure) {
    return error;
  }
  if (error instanceof CombinedError) {
    const distinct = new Map(error.graphQLErrors.map((each) => [each.message, problemOf(each)]));
    return new Failure(distinct.size > 0 ? [...distinct.values()] : [UNREACHABLE]);
  }
  return new Failure([{ message: error instanceof Error ? error.message : String(error) }]);
}
