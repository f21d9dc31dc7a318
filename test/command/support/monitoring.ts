import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { Json } from "../../support/client.ts";

/** Stands in for an OpenTelemetry collector, and keeps each span with the name of its service. */
export async function startCollector() {
  const spans: Json[] = [];
  const server = createServer((request, response) => {
    void json(request).then((body: Json) => {
      for (const { resource, scopeSpans } of request.url === "/v1/traces"
        ? body.resourceSpans
        : []) {
        const { value } = resource.attributes.find(({ key }: Json) => key === "service.name");
        for (const span of scopeSpans.flatMap((scope: Json) => scope.spans)) {
          spans.push({ ...span, service: value.stringValue });
        }
      }
      response.end("{}");
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, spans, [Symbol.asyncDispose]: () => server[Symbol.asyncDispose]() };
}

/** The value of one series, given as `/metrics` writes it. */
export async function readMetric(url: string, series: string) {
  const lines = (await (await fetch(`${url}/metrics`)).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${series} `))?.slice(series.length) ?? 0);
}

export function logLinesOf({ output }: { output: { stderr: string } }): Json[] {
  // What follows the last line break is a line that is still being written.
  return output.stderr
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

export function statusOf(url: string, headers = {}) {
  return fetch(url, { headers }).then(
    ({ status }) => status,
    () => "down",
  );
}
