import type { IncomingMessage, ServerResponse } from "node:http";
import { COUNTRY_CODES, InputError, UserFacingError } from "../../../lib/base/index.ts";
import { LANGUAGES } from "../../../lib/food/index.ts";
import { pathOf, requireMethod, sendJson } from "../../../lib/platform/index.ts";
import { type Mapping, MEANINGS, UnclearLayoutError } from "../../../lib/readers/index.ts";
import { type RequestScope, type Route, runBeforeWriteHooks } from "../../contracts/index.ts";
import { requireImport } from "./import-log.ts";
import type { ImportSource } from "./import-source.ts";
import { previewImport } from "./preview.ts";
import {
  MAX_REFUSED_BYTES,
  refusedRowLine,
  refusedRowsFileOf,
  refusedRowsHeading,
} from "./refused-rows.ts";
import { type ImportOptions, runImport } from "./run.ts";
import { readParameters } from "./upload-parameters.ts";
import { keepUpload, receiveUpload, requireKeptUpload } from "./uploaded-files.ts";

const PATH = "/imports";

/** What a form needs for its menus. */
const CHOICES = {
  meanings: MEANINGS,
  languages: LANGUAGES.map(({ code }) => code),
  countries: [...COUNTRY_CODES],
};

async function preview(request: IncomingMessage, scope: RequestScope): Promise<object> {
  const { userId } = scope.viewer.require("import:manage");
  const { upload: id, ...options } = readParameters(request);
  await using upload = id ? requireKeptUpload(userId, id) : await receiveUpload(request);
  keepUpload(userId, upload);
  return { upload: upload.id, ...(await previewImport(scope, upload.read(), options)), ...CHOICES };
}

/** A dry run stores nothing, so its answer carries the refused rows. */
async function dryRun(
  scope: RequestScope,
  input: ImportSource,
  options: ImportOptions,
): Promise<object> {
  let mapping: Mapping | undefined;
  const refusedRows = { text: "", count: 0 };
  const actor = scope.viewer.require("import:manage");
  const { report, ...end } = await runImport(scope, actor, input, options, {
    onStart(start) {
      mapping = start.mapping;
      refusedRows.text = refusedRowsHeading(start.heading);
    },
    onRefusedRow(row) {
      if (refusedRows.text.length < MAX_REFUSED_BYTES) {
        refusedRows.text += refusedRowLine(row);
        refusedRows.count++;
      }
    },
  });
  return { ...report, ...end, mapping, refusedRows };
}

/** Responds 202 with the import's id once it has begun, or with the report of a dry run. */
async function importUpload(
  request: IncomingMessage,
  response: ServerResponse,
  scope: RequestScope,
): Promise<void> {
  const actor = scope.viewer.require("import:manage");
  await runBeforeWriteHooks(scope, "import");
  const { name, upload: id, ...options } = readParameters(request);
  await using upload = id ? requireKeptUpload(actor.userId, id) : await receiveUpload(request);
  const input = { name, ...upload.read() };
  if (options.isDryRun) {
    sendJson(response, 200, await dryRun(scope, input, options));
    return;
  }
  await runImport(scope, actor, input, options, {
    onStart: (start) => sendJson(response, 202, { id: String(start.id) }),
  });
}

async function sendRefusedRows(
  id: string,
  response: ServerResponse,
  { db, viewer }: RequestScope,
): Promise<void> {
  viewer.require("import:manage");
  const file = await refusedRowsFileOf(db, (await requireImport(db, id)).id);
  response.writeHead(200, {
    "content-type": "text/plain; charset=utf-8",
    "content-length": file.length,
    "content-disposition": "attachment",
    "cache-control": "private, no-cache",
  });
  response.end(file);
}

async function dispatch(
  request: IncomingMessage,
  response: ServerResponse,
  scope: RequestScope,
): Promise<void> {
  const below = pathOf(request).slice(PATH.length);
  const [, importId] = /^\/([^/]+)\/refused-rows$/.exec(below) ?? [];
  if (importId) {
    requireMethod(request, "GET");
    return sendRefusedRows(importId, response, scope);
  }
  requireMethod(request, "POST");
  return below === "/preview"
    ? sendJson(response, 200, await preview(request, scope))
    : importUpload(request, response, scope);
}

/** Whether the error says why a file cannot be read, and has no status of its own. */
function isFileProblem(error: unknown): error is UserFacingError {
  return (
    error instanceof UnclearLayoutError ||
    (error instanceof UserFacingError && error.constructor === UserFacingError)
  );
}

export const importsRoute: Route = {
  path: PATH,
  async handle(request, response, scope) {
    try {
      await dispatch(request, response, scope);
    } catch (error) {
      request.resume();
      if (response.headersSent) {
        scope.log.error({ err: error }, "An uploaded import broke off.");
      } else {
        throw isFileProblem(error) ? new InputError("INVALID_INPUT", error.message) : error;
      }
    }
  },
};
