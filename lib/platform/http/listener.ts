import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../base/index.ts";
import { reportFault } from "../graphql/error-format.ts";
import { requestLogger, type Logger } from "../telemetry/log.ts";
import { requestSeconds } from "../telemetry/metrics.ts";
import { traceRequests } from "../telemetry/tracing.ts";
import {
  type Handler,
  HttpError,
  isUnderPath,
  pathOf,
  REQUEST_ID_HEADER,
  requestIdOf,
  sendJson,
} from "./http.ts";
import { PROBE_PATHS } from "./probes.ts";

/** A bound port. Requests that come before `serve` is called wait for it. */
export interface Listener {
  server: Server;
  url: string;
  /** Logs, metrics and traces label a request with its entry in `roots`, never with its URL. */
  serve: (handler: Handler, roots?: string[]) => void;
  /** Stops accepting connections, and lets the requests in progress finish. */
  close: () => Promise<void>;
}

const SHUTDOWN_GRACE_MS = 10_000;

/**
 * Load balancers keep an idle connection for a minute. This is longer, so that they close first.
 */
const KEEP_ALIVE_MS = 65_000;

const CLIENT_CLOSED_STATUS = 499;

function sendError(log: Logger, response: ServerResponse, error: unknown): void {
  if (response.headersSent) {
    response.destroy();
  } else if (error instanceof HttpError) {
    const { status, code, message, headers } = error;
    sendJson(response, status, { errors: [{ message, extensions: { code } }] }, headers);
  } else {
    const requestLog = requestLogger(log, { requestId: requestIdOf(response.req) });
    sendJson(response, 500, { errors: [reportFault(requestLog, error)] });
  }
}

function recordRequest(
  log: Logger,
  response: ServerResponse,
  route: string,
  elapsedMs: number,
): void {
  const status = response.headersSent ? response.statusCode : CLIENT_CLOSED_STATUS;
  requestSeconds.observe({ route, status }, elapsedMs / 1000);
  const level = PROBE_PATHS.includes(route) ? "debug" : "info";
  if (log.isLevelEnabled(level)) {
    const { req: request } = response;
    const ms = Math.round(elapsedMs * 10) / 10;
    const line = { requestId: requestIdOf(request), method: request.method, route, status, ms };
    log[level](line, "Answered a request.");
  }
}

async function bind(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    throw new UserFacingError(
      errorCodeOf(error) === "EADDRINUSE"
        ? `port ${port} on ${host} is already in use; choose another with --port or PORT.`
        : `cannot listen on ${host} port ${port}: ${errorMessageOf(error)}.`,
    );
  }
  const boundPort = (server.address() as AddressInfo).port;
  return `http://${host.includes(":") ? `[${host}]` : host}:${boundPort}`;
}

/** Binds the port before serving, so that a port in use is reported before anything else starts. */
export async function listen(host: string, port: number, log: Logger): Promise<Listener> {
  const ready = Promise.withResolvers<Handler>();
  const inFlight = new Set<ServerResponse>();
  let routes = PROBE_PATHS;
  let closing: Promise<void> | undefined;

  function routeOf(request: IncomingMessage): string {
    const path = pathOf(request);
    return routes.find((root) => isUnderPath(root, path)) ?? "other";
  }

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    const startedAt = performance.now();
    // The route is read now, because a handler may rewrite the URL.
    const route = routeOf(request);
    response.setHeader(REQUEST_ID_HEADER, requestIdOf(request));
    if (closing) {
      response.shouldKeepAlive = false;
    }
    inFlight.add(response);
    response.on("close", () => {
      inFlight.delete(response);
      recordRequest(log, response, route, performance.now() - startedAt);
      if (closing && inFlight.size === 0) {
        server.closeAllConnections();
      }
    });
    ready.promise
      .then((handle) => handle(request, response))
      .catch((error: unknown) => sendError(log, response, error));
  });

  async function drain(): Promise<void> {
    // If startup failed, requests that are waiting for a handler would otherwise never end.
    ready.resolve(() => Promise.reject(new HttpError(503, "UNAVAILABLE", "The server stopped.")));
    inFlight.forEach((response) => (response.shouldKeepAlive = false));
    const closed = new Promise((resolve) => server.close(resolve));
    const grace = inFlight.size > 0 ? SHUTDOWN_GRACE_MS : 0;
    const deadline = setTimeout(() => server.closeAllConnections(), grace);
    await closed;
    clearTimeout(deadline);
  }

  return {
    server,
    url: await bind(server, host, port),
    serve(handler, roots = ["/graphql"]) {
      routes = [...roots, ...PROBE_PATHS];
      ready.resolve(traceRequests(handler, routeOf));
    },
    close: () => (closing ??= drain()),
  };
}
