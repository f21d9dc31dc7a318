import type { FormattedExecutionResult } from "graphql";
import {
  type Logger,
  reportFault,
  sign,
  SIGNATURE_HEADER,
  type Subgraph,
  type SubgraphExecutor,
} from "../subgraphs/common/index.ts";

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

/** A failure costs only the fields of this subgraph, and its address and reply stay in the log. */
export function remoteSource(subgraph: Subgraph, remote: Remote): SubgraphSource {
  const execute: SubgraphExecutor = async (request) => {
    const body = JSON.stringify(request);
    try {
      const response = await fetch(remote.url, {
        method: "POST",
        headers: {
          "content-type": "application/json",
          [SIGNATURE_HEADER]: sign(remote.key, subgraph.name, body),
        },
        body,
        redirect: "error",
        signal: AbortSignal.timeout(remote.timeoutMs),
      });
      if (!response.ok) {
        throw new Error(`${remote.url} answered ${response.status}: ${await response.text()}`);
      }
      return (await response.json()) as FormattedExecutionResult;
    } catch (fault) {
      const message = `The ${subgraph.name} service is unavailable.`;
      return { errors: [reportFault(remote.log, fault, message)] };
    }
  };
  return { subgraph, execute };
}
