import {
  context,
  propagation,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
  trace,
} from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { setGlobalErrorHandler, W3CTraceContextPropagator } from "@opentelemetry/core";
import { OTLPTraceExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { Resource } from "@opentelemetry/resources";
import { BasicTracerProvider, BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { type Handler, requestIdOf } from "../http/http.ts";
import { PROBE_PATHS } from "../http/probes.ts";
import type { Logger } from "./log.ts";
import type { RouteOf, Tracer } from "./tracing.ts";

/** Bounds how long a collector that is down can delay a shutdown. */
const EXPORT_TIMEOUT_MS = 3000;

function traceRequests(handle: Handler, routeOf: RouteOf): Handler {
  const tracer = trace.getTracer("provender");
  return (request, response) => {
    const route = routeOf(request);
    if (PROBE_PATHS.includes(route)) {
      return handle(request, response);
    }
    const attributes = {
      "http.request.method": request.method,
      "http.route": route,
      "provender.request_id": requestIdOf(request),
    };
    const parent = propagation.extract(ROOT_CONTEXT, request.headers);
    const options = { kind: SpanKind.SERVER, attributes };
    return tracer.startActiveSpan(`${request.method} ${route}`, options, parent, (span) => {
      response.once("close", () => {
        span.setAttribute("http.response.status_code", response.statusCode);
        if (response.statusCode >= 500) {
          span.setStatus({ code: SpanStatusCode.ERROR });
        }
        span.end();
      });
      return handle(request, response);
    });
  };
}

function traceHeaders(): Record<string, string> {
  const headers = {};
  propagation.inject(context.active(), headers);
  return headers;
}

/** Registers the tracer globally, so that it also gets the spans of Apollo's plans and fetches. */
export function startOtlpTracer(endpoint: string, serviceName: string, log: Logger): Tracer {
  const warn = (error: unknown): void => log.warn({ err: error }, "Traces could not be sent.");
  setGlobalErrorHandler(warn);

  const url = `${endpoint.replace(/\/$/, "")}/v1/traces`;
  const exporter = new OTLPTraceExporter({ url, timeoutMillis: EXPORT_TIMEOUT_MS });
  const provider = new BasicTracerProvider({
    resource: new Resource({ "service.name": serviceName }),
    spanProcessors: [new BatchSpanProcessor(exporter)],
  });
  provider.register({
    contextManager: new AsyncLocalStorageContextManager().enable(),
    propagator: new W3CTraceContextPropagator(),
  });
  return {
    traceRequests,
    traceHeaders,
    [Symbol.asyncDispose]: () => provider.shutdown().catch(warn),
  };
}
