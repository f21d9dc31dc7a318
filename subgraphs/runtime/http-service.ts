import type { IncomingMessage } from "node:http";
import type { FormattedExecutionResult } from "graphql";
import {
  createAddressReader,
  createProbes,
  type Handler,
  HttpError,
  isDatabaseUp,
  hasValidSignature,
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

type RequestExecutor = (request: IncomingMessage) => Promise<FormattedExecutionResult>;

/** This is above the gateway's limit, as a fetch also carries the fields that entities require. */
const MAX_BODY_BYTES = 32 * 1024 * 1024;

function unsignedError(): HttpError {
  return new HttpError(401, "UNAUTHENTICATED", "The gateway did not sign this request.");
}

/** The gateway names the caller in the body that it signs. */
function executorForGateway(
  { name }: Subgraph,
  key: string,
  execute: SubgraphExecutor,
): RequestExecutor {
  return async (request) => {
    const body = await readBody(request, MAX_BODY_BYTES);
    if (!hasValidSignature(key, name, body, String(request.headers[SIGNATURE_HEADER]))) {
      throw unsignedError();
    }
    return execute(JSON.parse(body) as SubgraphRequest);
  };
}

/** Another router signs with `SUBGRAPH_SECRET`, and forwards the client's own token. */
function executorForOtherRouters(
  { name }: Subgraph,
  { settings, readTableVersions }: Services,
  authenticate: Authenticate,
  execute: SubgraphExecutor,
): RequestExecutor {
  const secret = settings.SUBGRAPH_SECRET;
  if (!secret) {
    return () => Promise.reject(unsignedError());
  }
  const validate = createValidator(name);
  const addressOf = createAddressReader(settings.TRUSTED_PROXIES);

  return async (request) => {
    const operation = readSignedOperation(secret, await readBody(request, MAX_BODY_BYTES));
    if (!operation) {
      throw unsignedError();
    }
    const errors = validate(operation.query);
    if (errors.length > 0) {
      return { errors };
    }
    const { authorization } = request.headers;
    const tableVersions = await readTableVersions();
    const identity = authorization
      ? await identifyBearer(authenticate, authorization, tableVersions)
      : null;
    const caller = { identity, address: addressOf(request), requestId: requestIdOf(request) };
    return execute({ ...operation, tableVersions, caller });
  };
}

/** One subgraph as an HTTP service, which answers only signed requests. */
export async function createSubgraphService(
  subgraph: Subgraph,
  services: Services,
  authenticate: Authenticate,
): Promise<Handler> {
  const execute = createExecutor(subgraph, services);
  const forGateway = executorForGateway(subgraph, await loadSigningKey(services.db), execute);
  const forOthers = executorForOtherRouters(subgraph, services, authenticate, execute);
  const notFoundMessage = "A subgraph serves /graphql, /healthz, /readyz and /metrics.";
  const probes = createProbes(services.settings, () => isDatabaseUp(services.db), notFoundMessage);

  return async (request, response) => {
    if (pathOf(request) === "/graphql") {
      const executeRequest = request.headers[SIGNATURE_HEADER] ? forGateway : forOthers;
      sendJson(response, 200, await executeRequest(request));
    } else {
      await probes(request, response);
    }
  };
}
