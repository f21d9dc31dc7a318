import {
  type AnyVariables,
  cacheExchange,
  Client,
  fetchExchange,
  makeOperation,
  mapExchange,
  type OperationResult,
  subscriptionExchange,
  type TypedDocumentNode,
} from "urql";
import { graphql } from "../generated/gql.ts";
import { Failure, failureOf, type Problem, problemOf, UNREACHABLE } from "./failure.ts";
import { socket } from "./socket.ts";
import { refreshAll, useIsSignInNeeded, usePendingWrites } from "./state.ts";

graphql(`
  fragment Problem on UserError {
    code
    field
    message
  }
`);

function detectExpiredSignIn(failure: Failure): Failure {
  if (failure.has("UNAUTHENTICATED")) {
    useIsSignInNeeded.setState(true);
  }
  return failure;
}

/** Counts sign-ins, to tell the requests that were sent before the latest one. */
let signInCount = 0;

/** Carries on after a sign-in. The open socket still has the old one, so it reconnects. */
export function resumeAfterSignIn(): void {
  signInCount += 1;
  socket.terminate();
  useIsSignInNeeded.setState(false);
  refreshAll();
}

/** A request that an earlier sign-in sent says nothing of this one, and is asked again. */
const signInExchange = mapExchange({
  onOperation: (operation) =>
    makeOperation(operation.kind, operation, { ...operation.context, signInCount }),
  onError(error, { context }) {
    if (context["signInCount"] === signInCount) {
      detectExpiredSignIn(failureOf(error));
    } else {
      setTimeout(refreshAll);
    }
  },
});

export const client = new Client({
  url: "/graphql",
  preferGetMethod: false,
  requestPolicy: "cache-and-network",
  exchanges: [
    // The cache comes first, since it replays old errors, which say nothing of the sign-in now.
    cacheExchange,
    signInExchange,
    subscriptionExchange({
      forwardSubscription: ({ query = "", variables }) => ({
        subscribe: (sink) => ({ unsubscribe: socket.subscribe({ query, variables }, sink) }),
      }),
    }),
    fetchExchange,
  ],
});

function dataOf<Data>({ data, error }: OperationResult<Data>): Data {
  if (error || !data) {
    throw failureOf(error);
  }
  return data;
}

/** Runs a query outside of rendering. Throws a `Failure`. */
export async function fetchOnce<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data> {
  return dataOf(await client.query(query, variables, { requestPolicy: "network-only" }));
}

type Payload = { userErrors: readonly Problem[] };
type Payloads = Record<string, Payload>;

async function payloadOf<Data extends Payloads, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data[keyof Data] & Payload> {
  usePendingWrites.setState((count) => count + 1);
  const result = await client.mutation(mutation, variables);
  usePendingWrites.setState((count) => count - 1);
  const data = dataOf(result);
  const [payload] = Object.values(data) as [Data[keyof Data] & Payload];
  return payload;
}

/**
 * Runs a mutation without refreshing the page's queries, as for a dry run. Returns its payload, and
 * throws its `userErrors`.
 */
export async function preview<Data extends Payloads, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data[keyof Data]> {
  const payload = await payloadOf(mutation, variables);
  if (payload.userErrors.length > 0) {
    throw new Failure(payload.userErrors);
  }
  return payload;
}

/**
 * Runs a mutation, then refreshes every query. It does so after an error too, which may mean that
 * the page is out of date.
 */
export function mutate<Data extends Payloads, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data[keyof Data]> {
  return preview(mutation, variables).finally(refreshAll);
}

/** The error message of each item that failed, by its index among those that were sent. */
export type BulkErrors = Map<number, string>;

/** Runs a mutation whose `ids` each succeed or fail alone. Any other error is thrown. */
export async function mutateInBulk<Data extends Payloads, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Promise<Data[keyof Data] & { errors: BulkErrors }> {
  const payload = await payloadOf(mutation, variables).finally(refreshAll);
  const problems: readonly Problem[] = payload.userErrors;
  if (!problems.every(({ field }) => field?.[0] === "ids" && field.length > 1)) {
    throw new Failure(problems);
  }
  const errors = new Map(problems.map(({ field, message }) => [Number(field?.[1]), message]));
  return { ...payload, errors };
}

/** Calls one of the server's plain HTTP routes. Throws a `Failure`. */
export async function fetchRoute(path: string, request: RequestInit): Promise<Response> {
  const response = await fetch(path, request).catch(() => undefined);
  if (response?.ok) {
    return response;
  }
  const reply = (await response?.json().catch(() => undefined)) as { errors?: Error[] } | undefined;
  throw detectExpiredSignIn(new Failure(reply?.errors?.map(problemOf) ?? [UNREACHABLE]));
}
