export type UserErrorCode =
  | "INVALID_INPUT"
  | "INVALID_BARCODE"
  | "INVALID_CREDENTIALS"
  | "NOT_FOUND"
  | "ALREADY_EXISTS"
  | "ALREADY_DECIDED"
  | "OUT_OF_DATE"
  | "RATE_LIMITED";

/** An expected failure. Its message names the cause in one line and is fit to show to anyone. */
export class UserFacingError extends Error {}

/** An error that the caller can correct: a `userError` in a mutation, else `BAD_USER_INPUT`. */
export class InputError extends UserFacingError {
  readonly code: UserErrorCode;
  readonly field: string[] | null;

  constructor(code: UserErrorCode, message: string, field: string[] | null = null) {
    super(message);
    this.code = code;
    this.field = field;
  }
}

/** The caller may not do this. Always a top-level error. */
export class AccessError extends UserFacingError {
  readonly code: "UNAUTHENTICATED" | "FORBIDDEN";

  constructor(code: "UNAUTHENTICATED" | "FORBIDDEN", message: string) {
    super(message);
    this.code = code;
  }
}

export function errorMessageOf(error: unknown): string {
  if (error instanceof AggregateError && !error.message) {
    return errorMessageOf(error.errors[0]);
  }
  return error instanceof Error ? error.message : String(error);
}

/** The code that Node, PostgreSQL and Prisma put on their errors. */
export function errorCodeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

const FILE_ERROR_CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EPIPE: "its reader has closed it",
};

/** Says in plain words why a file could not be used. */
export function fileError(verb: "read" | "write", file: string, error: unknown): UserFacingError {
  const cause = FILE_ERROR_CAUSES[errorCodeOf(error) ?? ""] ?? errorMessageOf(error);
  return new UserFacingError(`cannot ${verb} ${file}: ${cause}.`);
}
