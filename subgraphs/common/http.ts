import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { getRawBody } from "raw-body";
import type { Queryable } from "./database.ts";
import { reportFault } from "./error-format.ts";
import { codeOf, messageOf, Refusal } from "./errors.ts";
import type { Logger } from "./log.ts";

export type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** A request that is turned away before GraphQL sees it. */
export class HttpError extends Refusal {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" });
  response.end(JSON.stringify(body));
}

export async function readBytes(request: IncomingMessage, limitBytes: number): Promise<Buffer> {
  try {
    const length = request.headers["content-length"];
    return await getRawBody(request, { length, limit: limitBytes });
  } catch (error) {
    // What is left must be drained, or the client may never get to read the answer.
    request.resume();
    if (error instanceof Error && "status" in error && error.status === 413) {
      throw new HttpError(413, "BAD_REQUEST", `The body is over the limit of ${limitBytes} bytes.`);
    }
    throw new HttpError(400, "BAD_REQUEST", `The body could not be read: ${messageOf(error)}.`);
  }
}

export async function readBody(request: IncomingMessage, limitBytes: number): Promise<string> {
  return new TextDecoder().decode(await readBytes(request, limitBytes));
}

export function requireMethod(request: IncomingMessage, ...allowed: string[]): void {
  if (!allowed.includes(request.method ?? "")) {
    throw new HttpError(405, "BAD_REQUEST", `This path takes ${allowed.join(" or ")}.`);
  }
}

export function pathOf(request: IncomingMessage): string {
  return request.url?.split("?", 1)[0] ?? "/";
}

/** Answers `/healthz` (the process is alive) and `/readyz` (it can serve), if that is the path. */
export async function answerProbe(
  request: IncomingMessage,
  response: ServerResponse,
  isReady: () => Promise<boolean>,
): Promise<boolean> {
  const path = pathOf(request);
  if (path !== "/healthz" && path !== "/readyz") {
    return false;
  }
  const isUp = path === "/healthz" || (await isReady());
  sendJson(response, isUp ? 200 : 503, { status: isUp ? "ok" : "unavailable" });
  return true;
}

export function isDatabaseUp(db: Queryable): Promise<boolean> {
  return db.$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
}

/** A bound port. Requests that come before `serve` is called wait for it. */
export interface Listener {
  server: Server;
  url: string;
  serve: (handler: Handler) => void;
  close: () => Promise<void>;
}

const SHUTDOWN_GRACE_MS = 3000;

function answerFailure(log: Logger, response: ServerResponse, error: unknown): void {
  if (response.headersSent) {
    response.destroy();
  } else if (error instanceof HttpError) {
    const { status, code, message } = error;
    sendJson(response, status, { errors: [{ message, extensions: { code } }] });
  } else {
    sendJson(response, 500, { errors: [reportFault(log, error)] });
  }
}

/** Binds first, so that a taken port is reported before anything else has been started. */
export async function listen(host: string, port: number, log: Logger): Promise<Listener> {
  const ready = Promise.withResolvers<Handler>();
  const server = createServer((request, response) => {
    ready.promise
      .then((handle) => handle(request, response))
      .catch((error: unknown) => answerFailure(log, response, error));
  });
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new Refusal(
      codeOf(error) === "EADDRINUSE"
        ? `port ${port} on ${host} is already in use; choose another with --port or PORT.`
        : `cannot listen on ${host} port ${port}: ${messageOf(error)}.`,
    );
  }

  const boundPort = (server.address() as AddressInfo).port;
  return {
    server,
    url: `http://${host.includes(":") ? `[${host}]` : host}:${boundPort}`,
    serve: ready.resolve,
    async close() {
      const deadline = setTimeout(() => server.closeAllConnections(), SHUTDOWN_GRACE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(deadline);
    },
  };
}
