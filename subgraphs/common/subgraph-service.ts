import {
  answerProbe,
  type Handler,
  HttpError,
  isDatabaseUp,
  pathOf,
  readBody,
  sendJson,
} from "./http.ts";
import { isSigned, loadSigningKey, SIGNATURE_HEADER } from "./request-signature.ts";
import type { Services } from "./services.ts";
import type { Subgraph } from "./subgraph.ts";
import { createExecutor, type SubgraphRequest } from "./subgraph-executor.ts";

/** Above the gateway's own limit: a fetch also carries the fields that its entities require. */
const BODY_LIMIT_BYTES = 32 * 1024 * 1024;

/** One subgraph as an HTTP service, which answers only what the gateway signed. */
export async function createSubgraphService(
  subgraph: Subgraph,
  services: Services,
): Promise<Handler> {
  const key = await loadSigningKey(services.db);
  const execute = createExecutor(subgraph, services);
  const unsigned = new HttpError(401, "UNAUTHENTICATED", "The gateway did not sign this request.");

  return async (request, response) => {
    if (await answerProbe(request, response, () => isDatabaseUp(services.db))) {
      return;
    }
    if (pathOf(request) !== "/graphql") {
      throw new HttpError(404, "NOT_FOUND", "A subgraph serves /graphql, /healthz and /readyz.");
    }
    const signature = request.headers[SIGNATURE_HEADER];
    if (typeof signature !== "string") {
      throw unsigned;
    }
    const body = await readBody(request, BODY_LIMIT_BYTES);
    if (!isSigned(key, subgraph.name, body, signature)) {
      throw unsigned;
    }
    sendJson(response, 200, await execute(JSON.parse(body) as SubgraphRequest));
  };
}
