import type { IncomingMessage } from "node:http";
import { z } from "zod";
import { type Handler, HttpError, requireMethod } from "../lib/platform/index.ts";
import type { Caller } from "../subgraphs/contracts/index.ts";
import { type Apollo, runOperation } from "./apollo.ts";
import { readJson } from "./graphql-endpoint.ts";
import type { Identify } from "./identify-caller.ts";
import { isSameOriginRequest, sessionCookie } from "./session-cookie.ts";

export const SESSION_PATH = "/admin/session";

const SIGN_IN = `mutation ($email: String!, $password: String!) {
  outcome: signIn(email: $email, password: $password) { token expiresAt userErrors { code message } }
}`;
const SIGN_OUT = "mutation { outcome: signOut { userErrors { code message } } }";

const CREDENTIALS = z.object({ email: z.string(), password: z.string() });

const STATUSES: Record<string, number> = {
  INVALID_CREDENTIALS: 401,
  INVALID_INPUT: 400,
  BAD_USER_INPUT: 400,
  RATE_LIMITED: 429,
};

interface Outcome {
  token: string;
  expiresAt: string;
  userErrors: { code: string; message: string }[];
}

async function mutate(
  apollo: Apollo,
  caller: Caller,
  query: string,
  variables?: Record<string, unknown>,
): Promise<Outcome> {
  const { data, errors = [] } = await runOperation(apollo, { query, variables }, caller);
  const outcome = data?.["outcome"] as Outcome;
  const [failure] = errors.length
    ? errors.map(({ message, extensions }) => ({ message, code: String(extensions?.["code"]) }))
    : outcome.userErrors;
  if (failure) {
    throw new HttpError(STATUSES[failure.code] ?? 503, failure.code, failure.message);
  }
  return outcome;
}

async function signIn(apollo: Apollo, caller: Caller, request: IncomingMessage): Promise<string> {
  const { data } = CREDENTIALS.safeParse(await readJson(request));
  if (!data) {
    throw new HttpError(400, "BAD_REQUEST", "The body needs an email and a password.");
  }
  const { token, expiresAt } = await mutate(apollo, caller, SIGN_IN, data);
  return sessionCookie(request, token, new Date(expiresAt));
}

async function signOut(apollo: Apollo, caller: Caller, request: IncomingMessage): Promise<string> {
  if (caller.identity) {
    await mutate(apollo, caller, SIGN_OUT);
  }
  return sessionCookie(request, "", new Date(0));
}

/** POST signs the console in and DELETE signs it out. The token travels only in the cookie. */
export function createSessionEndpoint(apollo: Apollo, identify: Identify): Handler {
  return async (request, response) => {
    requireMethod(request, "POST", "DELETE");
    if (!isSameOriginRequest(request)) {
      const message = "Only the console signs in here; other clients use the signIn mutation.";
      throw new HttpError(403, "FORBIDDEN", message);
    }
    const caller = await identify(request, undefined);
    const cookie = await (request.method === "POST" ? signIn : signOut)(apollo, caller, request);
    response.writeHead(204, { "set-cookie": cookie, "cache-control": "no-store" }).end();
  };
}
