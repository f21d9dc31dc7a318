import type { IncomingMessage } from "node:http";
import { HeaderMap } from "@apollo/server";
import { errorMessageOf } from "../lib/base/index.ts";
import {
  type Handler,
  HttpError,
  readBody,
  type TableVersionReader,
} from "../lib/platform/index.ts";
import type { Apollo, GatewayContext } from "./apollo.ts";
import { type GraphqlResponse, sendResponse } from "./cache/graphql-response.ts";
import type { ResponseCache } from "./cache/response-cache.ts";
import type { Identify } from "./identify-caller.ts";

export const MAX_REQUEST_BYTES = 1024 * 1024;

interface EndpointOptions {
  apollo: Apollo;
  identify: Identify;
  readTableVersions: TableVersionReader;
  cache: ResponseCache;
}

function readJsonText(request: IncomingMessage): Promise<string> {
  if (!/^application\/json\b/i.test(request.headers["content-type"] ?? "")) {
    throw new HttpError(415, "BAD_REQUEST", "A POST needs Content-Type: application/json.");
  }
  return readBody(request, MAX_REQUEST_BYTES);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new HttpError(400, "BAD_REQUEST", `The body is not JSON: ${errorMessageOf(error)}.`);
  }
}

export async function readJson(request: IncomingMessage): Promise<unknown> {
  return parseJson(await readJsonText(request));
}

function queryStringOf({ url = "" }: IncomingMessage): string {
  return url.includes("?") ? url.slice(url.indexOf("?")) : "";
}

async function execute(
  { server }: Apollo,
  request: IncomingMessage,
  text: string,
  context: GatewayContext,
): Promise<Pick<GraphqlResponse, "status" | "headers" | "body">> {
  const { method = "GET" } = request;
  const headers = new HeaderMap();
  for (const [name, value] of Object.entries(request.headers)) {
    headers.set(name, String(value));
  }
  const body = method === "POST" ? parseJson(text) : undefined;
  const result = await server.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method, headers, search: queryStringOf(request), body },
    context: async () => context,
  });
  if (result.body.kind !== "complete") {
    throw new Error("GraphQL 16 has no incremental delivery.");
  }
  return {
    status: result.status ?? 200,
    headers: Object.fromEntries(result.headers),
    body: Buffer.from(result.body.string),
  };
}

/** GraphQL over HTTP: queries by GET or POST, mutations by POST. */
export function createGraphqlEndpoint(options: EndpointOptions): Handler {
  const { apollo, identify, readTableVersions, cache } = options;

  return async (request, response) => {
    const { method, url, headers } = request;
    if (method === "GET" && !queryStringOf(request) && headers.accept?.includes("text/html")) {
      response.writeHead(302, { location: "/admin/explorer" }).end();
      return;
    }

    const text = method === "POST" ? await readJsonText(request) : "";
    const tableVersions = await readTableVersions();
    const caller = await identify(request, headers.authorization, tableVersions);

    const requestText = `${method} ${url}\n${headers.accept}\n${text}`;
    const result = await cache(requestText, caller, tableVersions, async (skipCache) => {
      const cacheDecision = { isCacheable: false, skipCache };
      const reply = await execute(apollo, request, text, { caller, tableVersions, cacheDecision });
      return {
        ...reply,
        isCacheable: cacheDecision.isCacheable && reply.status === 200,
        compressed: {},
      };
    });
    await sendResponse(request, response, result);
  };
}
