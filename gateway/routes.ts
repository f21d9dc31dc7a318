import { AccessError, InputError, type UserErrorCode } from "../lib/base/index.ts";
import { type Handler, HttpError } from "../lib/platform/index.ts";
import { createViewer, type Route, type Services } from "../subgraphs/contracts/index.ts";
import type { Identify } from "./identify-caller.ts";

/** A subgraph's plain HTTP route, with the services that it runs on. */
export interface BoundRoute extends Route {
  services: Services;
}

const STATUSES: Partial<Record<UserErrorCode | AccessError["code"], number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  ALREADY_EXISTS: 409,
  RATE_LIMITED: 429,
};

/** Gives a route the viewer that a resolver would get, and maps its errors to HTTP statuses. */
export function createRouteHandler({ handle, services }: BoundRoute, identify: Identify): Handler {
  return async (request, response) => {
    const caller = await identify(request, request.headers.authorization);
    try {
      await handle(request, response, { ...services, viewer: createViewer(caller) });
    } catch (error) {
      if (error instanceof AccessError || error instanceof InputError) {
        throw new HttpError(STATUSES[error.code] ?? 400, error.code, error.message);
      }
      throw error;
    }
  };
}
