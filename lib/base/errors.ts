export type UserErrorCode =
  | "INVALID_INPUT"
  | "INVALID_BARCODE"
  | "INVALID_CREDENTIALS"
  | "NOT_FOUND"
  | "ALREADY_EXISTS"
  | "ALREADY_DECIDED"
  | "RATE_LIMITED";

/** An expected failure. Its message names the cause in one line and is fit to show to anyone. */
export class Refusal extends Error {}

/** Something a caller can put right: a `userError` in a mutation, `BAD_USER_INPUT` elsewhere. */
export class InputError extends Refusal {
  readonly code: UserErrorCode;
  readonly field: string[] | null;

  constructor(code: UserErrorCode, message: string, field: string[] | null = null) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

/** The caller may not do this. Always a top-level error. */
export class AccessError extends Refusal {
  readonly code: "UNAUTHENTICATED" | "FORBIDDEN";

  constructor(code: "UNAUTHENTICATED" | "FORBIDDEN", message: string) {
    super(message);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) {
    return messageOf(error.errors[0]);
  }
  return error instanceof Error ? error.message : String(error);
}

/** The code that Node, PostgreSQL and Prisma put on their errors. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

const FILE_FAULTS: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EPIPE: "its reader has closed it",
};

/** Says in plain words why a file could not be used. */
export function fileFault(verb: "read" | "write", file: string, error: unknown): Refusal {
  const cause = FILE_FAULTS[codeOf(error) ?? ""] ?? messageOf(error);
  return new Refusal(`cannot ${verb} ${file}: ${cause}.`);
}
