import type { IncomingMessage } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import type { Queryable } from "../database/database.ts";
import type { Settings } from "../settings.ts";
import { METRICS_CONTENT_TYPE, renderMetrics } from "../telemetry/metrics.ts";
import { equalsInConstantTime } from "./constant-time.ts";
import { type Handler, HttpError, pathOf, sendJson } from "./http.ts";

export const PROBE_PATHS = ["/healthz", "/readyz", "/metrics"];

const DATABASE_TIMEOUT_MS = 3000;
const LOOPBACK = /^(::1|(::ffff:)?127\.[\d.]+)$/;
const PROXY_HEADERS = ["forwarded", "x-forwarded-for", "x-real-ip"];

export function isDatabaseUp(db: Queryable): Promise<boolean> {
  const ping = db.$queryRaw`SELECT 1`.then(
    () => true,
    () => false,
  );
  return Promise.race([ping, delay(DATABASE_TIMEOUT_MS, false, { ref: false })]);
}

/** Requires the token if one is set. Otherwise allows only loopback requests with no proxy. */
function requireMetricsAccess(
  { headers, socket }: IncomingMessage,
  token: string | undefined,
): void {
  if (token) {
    if (!equalsInConstantTime(headers.authorization ?? "", `Bearer ${token}`)) {
      throw new HttpError(401, "UNAUTHENTICATED", "Send METRICS_TOKEN as a bearer token.");
    }
  } else if (
    !LOOPBACK.test(socket.remoteAddress ?? "") ||
    PROXY_HEADERS.some((name) => name in headers)
  ) {
    throw new HttpError(403, "FORBIDDEN", "Set METRICS_TOKEN to read metrics from elsewhere.");
  }
}

/**
 * Handles the paths that every process serves: `/healthz` (it is alive), `/readyz` (it can serve)
 * and `/metrics`. Any other path gets a 404 with `notFoundMessage`.
 */
export function createProbes(
  settings: Settings,
  isReady: () => Promise<boolean>,
  notFoundMessage: string,
): Handler {
  return async (request, response) => {
    const path = pathOf(request);
    if (!PROBE_PATHS.includes(path)) {
      throw new HttpError(404, "NOT_FOUND", notFoundMessage);
    }
    response.setHeader("cache-control", "no-store");
    if (path === "/metrics") {
      requireMetricsAccess(request, settings.METRICS_TOKEN);
      const text = await renderMetrics();
      response.writeHead(200, { "content-type": METRICS_CONTENT_TYPE }).end(text);
    } else {
      const isUp = path === "/healthz" || (await isReady());
      sendJson(response, isUp ? 200 : 503, { status: isUp ? "ok" : "unavailable" });
    }
  };
}
