import type { IncomingMessage } from "node:http";
import { HeaderMap } from "@apollo/server";
import { type Handler, HttpError, messageOf, readBody } from "../subgraphs/common/index.ts";
import type { Apollo } from "./apollo.ts";
import type { Identify } from "./callers.ts";

export const REQUEST_LIMIT_BYTES = 1024 * 1024;

export async function readJson(request: IncomingMessage): Promise<unknown> {
  if (!/^application\/json\b/i.test(request.headers["content-type"] ?? "")) {
    throw new HttpError(415, "BAD_REQUEST", "A POST needs Content-Type: application/json.");
  }
  const body = await readBody(request, REQUEST_LIMIT_BYTES);
  try {
    return JSON.parse(body);
  } catch (error) {
    throw new HttpError(400, "BAD_REQUEST", `The body is not JSON: ${messageOf(error)}.`);
  }
}

/** GraphQL over HTTP: queries by GET or POST, mutations by POST. */
export function createGraphqlEndpoint({ server }: Apollo, identify: Identify): Handler {
  return async (request, response) => {
    const { method = "GET", url = "" } = request;
    const search = url.includes("?") ? url.slice(url.indexOf("?")) : "";
    if (method === "GET" && !search && request.headers.accept?.includes("text/html")) {
      response.writeHead(302, { location: "/admin/explorer" }).end();
      return;
    }

    const body = method === "POST" ? await readJson(request) : undefined;
    const caller = await identify(request, request.headers.authorization);
    const headers = new HeaderMap();
    for (const [name, value] of Object.entries(request.headers)) {
      headers.set(name, String(value));
    }

    const result = await server.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method, headers, search, body },
      context: async () => ({ caller }),
    });
    if (result.body.kind !== "complete") {
      throw new Error("GraphQL 16 has no incremental delivery.");
    }
    response.writeHead(result.status ?? 200, {
      "cache-control": "no-store",
      ...Object.fromEntries(result.headers),
    });
    response.end(result.body.string);
  };
}
