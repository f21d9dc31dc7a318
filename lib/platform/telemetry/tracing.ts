import type { IncomingMessage } from "node:http";
import type { Handler } from "../http/http.ts";
import type { Settings } from "../settings.ts";
import type { Logger } from "./log.ts";

export type RouteOf = (request: IncomingMessage) => string;

export interface Tracer extends AsyncDisposable {
  traceRequests: (handler: Handler, routeOf: RouteOf) => Handler;
  /** The headers that let another process continue the current trace. */
  traceHeaders: () => Record<string, string>;
}

/** There is one tracer for each process, because OpenTelemetry's state is global. */
let tracer: Tracer | undefined;

/**
 * Starts tracing; call it before serving. Without an endpoint it loads nothing and costs nothing.
 */
export async function startTracing(
  settings: Settings,
  serviceName: string,
  log: Logger,
): Promise<AsyncDisposable | undefined> {
  const endpoint = settings.OTEL_EXPORTER_OTLP_ENDPOINT;
  if (endpoint) {
    const { startOtlpTracer } = await import("./otlp-tracer.ts");
    tracer = startOtlpTracer(endpoint, settings.OTEL_SERVICE_NAME ?? serviceName, log);
  }
  return tracer;
}

export function traceRequests(handler: Handler, routeOf: RouteOf): Handler {
  return tracer?.traceRequests(handler, routeOf) ?? handler;
}

export function traceHeaders(): Record<string, string> | undefined {
  return tracer?.traceHeaders();
}
