import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { getRawBody } from "raw-body";
import { errorMessageOf, UserFacingError } from "../../base/index.ts";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** An error that rejects a request before it reaches GraphQL. */
export class HttpError extends UserFacingError {
  readonly status: number;
  readonly code: string;
  readonly headers: Record<string, string>;

  constructor(status: number, code: string, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.headers = headers;
  }
}

export function sendJson(
  response: ServerResponse,
  status: number,
  body: unknown,
  headers?: Record<string, string>,
): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8", ...headers });
  response.end(JSON.stringify(body));
}

export async function readBytes(request: IncomingMessage, limitBytes: number): Promise<Buffer> {
  try {
    const length = request.headers["content-length"];
    return await getRawBody(request, { length, limit: limitBytes });
  } catch (error) {
    // The rest of the body must be drained, or the client may never read the response.
    request.resume();
    if (error instanceof Error && "status" in error && error.status === 413) {
      throw new HttpError(413, "BAD_REQUEST", `The body is over the limit of ${limitBytes} bytes.`);
    }
    throw new HttpError(
      400,
      "BAD_REQUEST",
      `The body could not be read: ${errorMessageOf(error)}.`,
    );
  }
}

export async function readBody(request: IncomingMessage, limitBytes: number): Promise<string> {
  return new TextDecoder().decode(await readBytes(request, limitBytes));
}

export function requireMethod(request: IncomingMessage, ...allowed: string[]): void {
  if (!allowed.includes(request.method ?? "")) {
    const message = `This path takes ${allowed.join(" or ")}.`;
    throw new HttpError(405, "BAD_REQUEST", message, { allow: allowed.join(", ") });
  }
}

export function pathOf(request: IncomingMessage): string {
  return request.url?.split("?", 1)[0] ?? "/";
}

export function isUnderPath(root: string, path: string): boolean {
  return path.startsWith(root) && (path.length === root.length || path[root.length] === "/");
}

export const REQUEST_ID_HEADER = "x-request-id";

const REQUEST_ID = /^[\w.=-]{1,128}$/;

/** The id that a proxy or the gateway gave the request, else a new one, saved in its headers. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers[REQUEST_ID_HEADER];
  return typeof given === "string" && REQUEST_ID.test(given)
    ? given
    : (headers[REQUEST_ID_HEADER] = randomUUID());
}
