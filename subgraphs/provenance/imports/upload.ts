import { createHash, randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { z } from "zod";
import {
  InputError,
  parseCountry,
  requireStorable,
  UserFacingError,
} from "../../../lib/base/index.ts";
import { HttpError, requireMethod, sendJson } from "../../../lib/platform/index.ts";
import { type RequestScope, type Route, runBeforeWriteHooks } from "../../contracts/index.ts";
import { type ImportOptions, runImport } from "./run.ts";

/** Larger files are for `provender import`, which needs no copy of them. */
const MAX_UPLOAD_BYTES = 1024 ** 3;

const PARAMETERS = z.strictObject({
  name: z.string().min(1).max(200).default("Upload"),
  source: z.string().optional(),
  country: z.string().optional(),
  dryRun: z.stringbool().default(false),
  encoding: z.string().optional(),
  decimal: z.enum(["point", "comma"]).optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  sheet: z.string().optional(),
});

function readParameters({ url = "" }: IncomingMessage): ImportOptions & { name: string } {
  const given = [...new URL(url, "http://localhost").searchParams].filter(([, value]) => value);
  const { data, error } = PARAMETERS.safeParse(Object.fromEntries(given));
  if (!data) {
    throw new InputError("INVALID_INPUT", z.prettifyError(error).replace(/\s+/g, " "));
  }
  requireStorable(data);
  const { dryRun, country, ...rest } = data;
  return { ...rest, country: parseCountry(country) ?? undefined, isDryRun: dryRun };
}

/** The whole body is stored first, so that a slow import cannot make the upload time out. */
async function saveToTempFile(
  request: IncomingMessage,
  cleanup: AsyncDisposableStack,
): Promise<{ file: FileHandle; size: number; version: string }> {
  const tooLarge = new HttpError(
    413,
    "BAD_REQUEST",
    "An upload may have 1 GiB; use provender import.",
  );
  if (Number(request.headers["content-length"]) > MAX_UPLOAD_BYTES) {
    throw tooLarge;
  }
  const name = path.join(tmpdir(), `provender-upload-${randomUUID()}`);
  const file = cleanup.use(await open(name, "wx+", 0o600));
  // Once unlinked, the file is freed when it is closed, even if the process is killed.
  await rm(name);
  const hash = createHash("sha256");
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_UPLOAD_BYTES) {
      throw tooLarge;
    }
    hash.update(chunk);
    await file.appendFile(chunk);
  }
  return { file, size, version: hash.digest("base64url") };
}

async function importUpload(
  request: IncomingMessage,
  scope: RequestScope,
  onStart: (id: number) => void,
): Promise<object> {
  const actor = scope.viewer.require("import:manage");
  await runBeforeWriteHooks(scope, "import");
  const { name, ...options } = readParameters(request);
  await using cleanup = new AsyncDisposableStack();
  const { file, ...content } = await saveToTempFile(request, cleanup);
  const bytes = file.createReadStream({ start: 0, autoClose: false });
  const { report, ...end } = await runImport(scope, actor, { name, bytes, ...content }, options, {
    onStart({ id }) {
      if (id) {
        onStart(id);
      }
    },
  });
  return { ...report, ...end };
}

/**
 * Imports a POSTed file. Responds 202 with the import's id once it has begun, or with the report of
 * a dry run.
 */
export const uploadRoute: Route = {
  path: "/imports",
  async handle(request, response, scope) {
    requireMethod(request, "POST");
    try {
      const report = await importUpload(request, scope, (id) =>
        sendJson(response, 202, { id: String(id) }),
      );
      if (!response.headersSent) {
        sendJson(response, 200, report);
      }
    } catch (error) {
      request.resume();
      if (response.headersSent) {
        scope.log.error({ err: error }, "An uploaded import broke off.");
      } else {
        // A `UserFacingError` that is not of a subclass says why the file cannot be read.
        throw error instanceof UserFacingError && error.constructor === UserFacingError
          ? new InputError("INVALID_INPUT", error.message)
          : error;
      }
    }
  },
};
