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

interface Remote {
  url: string;
  key: string;
  timeoutMs: number;
  log: Logger;
}

const PROBE_TIMEOUT_MS = 1000;

async function post(
  name: string,
  { url, key, timeoutMs }: Remote,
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

/** Any answer will do: it shows that the process runs, and that one slow query was the cause. */
async function probe({ url, timeoutMs }: Remote): Promise<void> {
  const signal = AbortSignal.timeout(Math.min(timeoutMs, PROBE_TIMEOUT_MS));
  const response = await fetch(new URL("healthz", url), { redirect: "manual", signal });
  await response.body?.cancel();
}

/**
 * A failure costs only the fields of this subgraph, and its address and reply stay in the log.
 * After a timeout, requests share a short probe until one is answered, and do not each wait in full.
 */
export function remoteSource(subgraph: Subgraph, remote: Remote): SubgraphSource {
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
