import { appendFileSync, closeSync, fstatSync, ftruncateSync, openSync, statSync } from "node:fs";
import { fileError, UserFacingError } from "../../lib/base/index.ts";

export interface RejectedFile extends Disposable {
  /** Only now is an older file emptied, so that a refused import leaves it as it was. */
  begin: (heading: string) => void;
  add: (row: { asText: () => string }) => void;
}

/** Rejected rows under their header, in UTF-8, in a form that is imported again once mended. */
export function openRejectedFile(file: string, input: string | undefined): RejectedFile {
  function writing<T>(write: () => T): T {
    try {
      return write();
    } catch (error) {
      throw fileError("write", file, error);
    }
  }

  const descriptor = writing(() => openSync(file, "a"));
  const own = fstatSync(descriptor);
  const read = input === undefined ? fstatSync(process.stdin.fd) : statSync(input);
  if (own.isFile() && own.dev === read.dev && own.ino === read.ino) {
    closeSync(descriptor);
    throw new UserFacingError("--rejected names the file that is being imported; give another.");
  }

  const append = (text: string): void => writing(() => appendFileSync(descriptor, text));
  return {
    begin(heading) {
      if (own.isFile()) {
        ftruncateSync(descriptor);
      }
      // Without the byte-order mark, Excel would open a table in a legacy code page.
      append(heading && `\ufeff${heading}\n`);
    },
    add: (row) => append(`${row.asText()}\n`),
    [Symbol.dispose]: () => closeSync(descriptor),
  };
}
