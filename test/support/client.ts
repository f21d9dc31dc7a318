import { randomUUID } from "node:crypto";
import { createClient } from "graphql-ws";
import { expect, onTestFinished } from "vitest";

/** What `JSON.parse` gives: tests read replies without types, as an outside client would. */
export type Json = ReturnType<typeof JSON.parse>;

/** A client app: it knows the endpoint's URL, and perhaps a token. */
export function createApiClient(
  url: string,
  token?: string,
  announceFlag?: (key: string) => Promise<void>,
) {
  const authorization = token && `Bearer ${token}`;

  async function send(text: string, variables?: object): Promise<Json> {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: { "content-type": "application/json", ...(authorization && { authorization }) },
      body: JSON.stringify({ query: text, variables }),
    });
    const reply: Json = await response.json();
    // The gateway reports a null in a non-null field here, and not among the errors.
    expect(reply.extensions?.valueCompletion).toBeUndefined();
    return reply;
  }

  /** The data of an operation that must succeed. */
  async function query(text: string, variables?: object): Promise<Json> {
    const { data, errors } = await send(text, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  /** The value of the one root field of an operation that must succeed. */
  async function get(text: string, variables?: object): Promise<Json> {
    return Object.values(await query(text, variables))[0];
  }

  /** The code and message of the first error of an operation that must fail. */
  async function failure(text: string, variables?: object) {
    const { errors } = await send(text, variables);
    return { code: errors?.[0].extensions.code, message: errors?.[0].message };
  }

  /** Resolves once the server has accepted or refused the subscription. */
  async function subscribe(text: string, variables?: Record<string, unknown>) {
    const received = { results: [] as Json[], errors: [] as Json[], closeCode: 0 };
    const socket = createClient({
      url: `${url.replace("http", "ws")}/graphql`,
      connectionParams: { authorization },
      retryAttempts: 0,
      on: { closed: (event: Json) => void (received.closeCode = event.code) },
    });
    onTestFinished(() => socket.dispose());

    // Messages are handled in order, so a reply to this means that earlier ones were handled.
    const ping = () => socket.iterate({ query: "{ isSignUpEnabled }" }).next();
    try {
      // An earlier write's event may still be in transit. Wait for a marker event, which follows
      // it.
      const key = randomUUID();
      const marker = socket.iterate({
        query: `subscription { flagChanged(key: "${key}") { key } }`,
      });
      await ping();
      if (announceFlag) {
        await announceFlag(key);
        await marker.next();
      }
      socket.subscribe(
        { query: text, variables },
        {
          next: (result) => received.results.push(result),
          error: (errors) => received.errors.push(...(Array.isArray(errors) ? errors : [])),
          complete: () => {},
        },
      );
      await ping();
    } catch {
      // The socket was refused, as `closeCode` tells.
    }
    return received;
  }

  return { token, send, query, get, failure, subscribe };
}

export type ApiClient = ReturnType<typeof createApiClient>;
