import { appendFileSync, closeSync, fstatSync, ftruncateSync, openSync, statSync } from "node:fs";
import { fileError, UserFacingError } from "../../lib/base/index.ts";
import { refusedRowLine, refusedRowsHeading } from "../../subgraphs/provenance/index.ts";

interface RejectedFile extends Disposable {
  /**
   * Empties the file and writes the heading. An import that is refused earlier leaves it intact.
   */
  begin: (heading: string) => void;
  add: (row: { asText: () => string }) => void;
}

/** Opens the file for rejected rows. It is UTF-8, and can be imported once they are corrected. */
export function openRejectedFile(file: string, input: string | undefined): RejectedFile {
  function withFileError<T>(write: () => T): T {
    try {
      return write();
    } catch (error) {
      throw fileError("write", file, error);
    }
  }

  const descriptor = withFileError(() => openSync(file, "a"));
  const outputStats = fstatSync(descriptor);
  const inputStats = input === undefined ? fstatSync(process.stdin.fd) : statSync(input);
  if (
    outputStats.isFile() &&
    outputStats.dev === inputStats.dev &&
    outputStats.ino === inputStats.ino
  ) {
    closeSync(descriptor);
    throw new UserFacingError("--rejected names the file that is being imported; give another.");
  }

  const append = (text: string): void => withFileError(() => appendFileSync(descriptor, text));
  return {
    begin(heading) {
      if (outputStats.isFile()) {
        ftruncateSync(descriptor);
      }
      append(refusedRowsHeading(heading));
    },
    add: (row) => append(refusedRowLine(row)),
    [Symbol.dispose]: () => closeSync(descriptor),
  };
}
