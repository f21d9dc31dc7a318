import type { IncomingMessage } from "node:http";
import type { FormattedExecutionResult } from "graphql";
import {
  createAddressReader,
  createProbes,
  type Handler,
  HttpError,
  isDatabaseUp,
  isSigned,
  loadSigningKey,
  pathOf,
  readBody,
  requestIdOf,
  sendJson,
  SIGNATURE_HEADER,
} from "../../lib/platform/index.ts";
import type { Services, Subgraph } from "../contracts/index.ts";
import { type Authenticate, identifyBearer } from "./bearer-token.ts";
import { createExecutor, type SubgraphExecutor, type SubgraphRequest } from "./executor.ts";
import { createValidator, readSignedOperation } from "./other-routers.ts";

type Answer = (request: IncomingMessage) => Promise<FormattedExecutionResult>;

/** Above the gateway's own limit: a fetch also carries the fields that its entities require. */
const BODY_LIMIT_BYTES = 32 * 1024 * 1024;

function unsigned(): HttpError {
  return new HttpError(401, "UNAUTHENTICATED", "The gateway did not sign this request.");
}

/** The gateway names the caller in the body that it signs. */
function answerGateway({ name }: Subgraph, key: string, execute: SubgraphExecutor): Answer {
  return async (request) => {
    const body = await readBody(request, BODY_LIMIT_BYTES);
    if (!isSigned(key, name, body, String(request.headers[SIGNATURE_HEADER]))) {
      throw unsigned();
    }
    return execute(JSON.parse(body) as SubgraphRequest);
  };
}

/** Another router signs with `SUBGRAPH_SECRET`, and forwards the client's own token. */
function answerOtherRouters(
  { name }: Subgraph,
  { settings, readTableVersions: readStamps }: Services,
  authenticate: Authenticate,
  execute: SubgraphExecutor,
): Answer {
  const secret = settings.SUBGRAPH_SECRET;
  if (!secret) {
    return () => Promise.reject(unsigned());
  }
  const faultsIn = createValidator(name);
  const addressOf = createAddressReader(settings.TRUSTED_PROXIES);

  return async (request) => {
    const operation = readSignedOperation(secret, await readBody(request, BODY_LIMIT_BYTES));
    if (!operation) {
      throw unsigned();
    }
    const errors = faultsIn(operation.query);
    if (errors.length > 0) {
      return { errors };
    }
    const { authorization } = request.headers;
    const stamps = await readStamps();
    const identity = authorization
      ? await identifyBearer(authenticate, authorization, stamps)
      : null;
    const caller = { identity, address: addressOf(request), requestId: requestIdOf(request) };
    return execute({ ...operation, tableVersions: stamps, caller });
  };
}

/** One subgraph as an HTTP service, which answers only signed requests. */
export async function createSubgraphService(
  subgraph: Subgraph,
  services: Services,
  authenticate: Authenticate,
): Promise<Handler> {
  const execute = createExecutor(subgraph, services);
  const forGateway = answerGateway(subgraph, await loadSigningKey(services.db), execute);
  const forOthers = answerOtherRouters(subgraph, services, authenticate, execute);
  const directions = "A subgraph serves /graphql, /healthz, /readyz and /metrics.";
  const probes = createProbes(services.settings, () => isDatabaseUp(services.db), directions);

  return async (request, response) => {
    if (pathOf(request) === "/graphql") {
      const answer = request.headers[SIGNATURE_HEADER] ? forGateway : forOthers;
      sendJson(response, 200, await answer(request));
    } else {
      await probes(request, response);
    }
  };
}
