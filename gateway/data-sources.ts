import type { FormattedExecutionResult } from "graphql";
import {
  requestLogger,
  type Logger,
  reportFault,
  REQUEST_ID_HEADER,
  sign,
  SIGNATURE_HEADER,
  subgraphSeconds,
  traceHeaders,
} from "../lib/platform/index.ts";
import type { Subgraph } from "../subgraphs/contracts/index.ts";
import type { SubgraphExecutor, SubgraphRequest } from "../subgraphs/runtime/index.ts";

/** A subgraph, and the way that the gateway reaches it. */
export interface SubgraphSource {
  subgraph: Subgraph;
  execute: SubgraphExecutor;
}

interface RemoteOptions {
  url: string;
  key: string;
  timeoutMs: number;
  log: Logger;
}

const PROBE_TIMEOUT_MS = 1000;

async function post(
  name: string,
  { url, key, timeoutMs }: RemoteOptions,
  request: SubgraphRequest,
): Promise<FormattedExecutionResult> {
  const body = JSON.stringify(request);
  const response = await fetch(url, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      [SIGNATURE_HEADER]: sign(key, name, body),
      [REQUEST_ID_HEADER]: request.caller.requestId ?? "",
      ...traceHeaders(),
    },
    body,
    redirect: "error",
    signal: AbortSignal.timeout(timeoutMs),
  });
  if (!response.ok) {
    throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  }
  return (await response.json()) as FormattedExecutionResult;
}

/** Checks that the subgraph responds. Any status shows that only one query was slow. */
async function probe({ url, timeoutMs }: RemoteOptions): Promise<void> {
  const signal = AbortSignal.timeout(Math.min(timeoutMs, PROBE_TIMEOUT_MS));
  const response = await fetch(new URL("healthz", url), { redirect: "manual", signal });
  await response.body?.cancel();
}

/**
 * Reaches a subgraph over HTTP. A failure affects only this subgraph's fields, and its address and
 * response go only to the log. After a timeout, requests share one short probe until a probe
 * succeeds, so that they do not each wait for the full timeout.
 */
export function remoteSource(subgraph: Subgraph, remote: RemoteOptions): SubgraphSource {
  const { name } = subgraph;
  let mayBeHung = false;
  let probing: Promise<void> | undefined;

  const execute: SubgraphExecutor = async (request) => {
    const stopTimer = subgraphSeconds.startTimer({ subgraph: name });
    try {
      if (mayBeHung) {
        await (probing ??= probe(remote).finally(() => (probing = undefined)));
        mayBeHung = false;
      }
      const result = await post(name, remote, request);
      stopTimer({ outcome: "answered" });
      return result;
    } catch (fault) {
      stopTimer({ outcome: "failed" });
      mayBeHung ||= fault instanceof Error && fault.name === "TimeoutError";
      const message = `The ${name} service is unavailable.`;
      return { errors: [reportFault(requestLogger(remote.log, request.caller), fault, message)] };
    }
  };
  return { subgraph, execute };
}
