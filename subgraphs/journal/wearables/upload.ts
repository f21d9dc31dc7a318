import type { IncomingMessage } from "node:http";
import { z } from "zod";
import {
  capitalise,
  InputError,
  requireStorable,
  UserFacingError,
} from "../../../lib/base/index.ts";
import { HttpError, requireMethod, sendJson } from "../../../lib/platform/index.ts";
import { MIB } from "../../../lib/readers/index.ts";
import { type RequestScope, type Route, runBeforeWriteHooks } from "../../contracts/index.ts";
import { redactErrors } from "../redact-errors.ts";
import { importWearable, type WearableReport } from "./import.ts";

/** Any user may upload, so the work is bounded. `provender import --user` has no such limits. */
const MAX_UPLOAD_BYTES = 512 * MIB;
const READ_LIMITS = { maxRows: 200_000, maxUnpackedBytes: 2048 * MIB };

const MAX_LISTED_PROBLEMS = 100;

const PARAMETERS = z.strictObject({
  name: z.string().max(200).optional(),
  person: z.string().optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  timeZone: z.string().optional(),
  localTimeZone: z.string().optional(),
  encoding: z.string().optional(),
});

/** The users whose upload this process is reading. */
const uploaders = new Set<string>();

function readParameters({ url = "" }: IncomingMessage): z.infer<typeof PARAMETERS> {
  const given = [...new URL(url, "http://localhost").searchParams].filter(([, value]) => value);
  const { data, error } = PARAMETERS.safeParse(Object.fromEntries(given));
  if (!data) {
    throw new InputError("INVALID_INPUT", z.prettifyError(error).replace(/\s+/g, " "));
  }
  requireStorable(data);
  return data;
}

async function* limitedBodyOf(request: IncomingMessage): AsyncIterable<Buffer> {
  const message = `An upload may have ${MAX_UPLOAD_BYTES / MIB} MiB. Send the files in smaller parts.`;
  const requireWithinLimit = (size: number): void => {
    if (size > MAX_UPLOAD_BYTES) {
      throw new HttpError(413, "BAD_REQUEST", message);
    }
  };
  requireWithinLimit(Number(request.headers["content-length"]));
  let size = 0;
  // The connection must outlive a refusal, which is sent over it.
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    size += chunk.length;
    requireWithinLimit(size);
    yield chunk;
  }
}

async function importUpload(
  request: IncomingMessage,
  scope: RequestScope,
): Promise<WearableReport> {
  const { userId } = scope.viewer.require("journal:keep");
  await runBeforeWriteHooks(scope, "wearableImport");
  const { name, ...options } = readParameters(request);
  if (uploaders.has(userId)) {
    throw new HttpError(429, "RATE_LIMITED", "Your earlier file is still being imported.");
  }
  uploaders.add(userId);
  try {
    const source = { name, bytes: limitedBodyOf(request) };
    return await importWearable(scope.db, userId, source, { ...options, ...READ_LIMITS });
  } finally {
    uploaders.delete(userId);
  }
}

/** Imports a POSTed file into the viewer's own journal, and responds with the report. */
export const wearableUploadRoute: Route = {
  path: "/journal/imports",
  handle: redactErrors(async (request, response, scope) => {
    requireMethod(request, "POST");
    try {
      const { problems, ...report } = await importUpload(request, scope);
      sendJson(response, 200, { ...report, problems: problems.slice(0, MAX_LISTED_PROBLEMS) });
    } catch (error) {
      request.resume();
      // A `UserFacingError` that is not of a subclass says why the file cannot be read.
      throw error instanceof UserFacingError && error.constructor === UserFacingError
        ? new InputError("INVALID_INPUT", capitalise(error.message))
        : error;
    }
  }),
};
