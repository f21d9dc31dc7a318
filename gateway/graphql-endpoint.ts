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
import { type Answer, sendAnswer } from "./cache/answer.ts";
import type { ResponseCache } from "./cache/response-cache.ts";
import type { Identify } from "./callers.ts";

export const REQUEST_LIMIT_BYTES = 1024 * 1024;

interface EndpointOptions {
  apollo: Apollo;
  identify: Identify;
  readStamps: TableVersionReader;
  cache: ResponseCache;
}

function readJsonText(request: IncomingMessage): Promise<string> {
  if (!/^application\/json\b/i.test(request.headers["content-type"] ?? "")) {
    throw new HttpError(415, "BAD_REQUEST", "A POST needs Content-Type: application/json.");
  }
  return readBody(request, REQUEST_LIMIT_BYTES);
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

function searchOf({ url = "" }: IncomingMessage): string {
  return url.includes("?") ? url.slice(url.indexOf("?")) : "";
}

async function execute(
  { server }: Apollo,
  request: IncomingMessage,
  text: string,
  context: GatewayContext,
): Promise<Pick<Answer, "status" | "headers" | "body">> {
  const { method = "GET" } = request;
  const headers = new HeaderMap();
  for (const [name, value] of Object.entries(request.headers)) {
    headers.set(name, String(value));
  }
  const body = method === "POST" ? parseJson(text) : undefined;
  const result = await server.executeHTTPGraphQLRequest({
    httpGraphQLRequest: { method, headers, search: searchOf(request), body },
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
  const { apollo, identify, readStamps, cache } = options;

  return async (request, response) => {
    const { method, url, headers } = request;
    if (method === "GET" && !searchOf(request) && headers.accept?.includes("text/html")) {
      response.writeHead(302, { location: "/admin/explorer" }).end();
      return;
    }

    const text = method === "POST" ? await readJsonText(request) : "";
    const stamps = await readStamps();
    const caller = await identify(request, headers.authorization, stamps);

    const asked = `${method} ${url}\n${headers.accept}\n${text}`;
    const answer = await cache(asked, caller, stamps, async (withhold) => {
      const fate = { isLasting: false, withhold };
      const reply = await execute(apollo, request, text, { caller, stamps, fate });
      return { ...reply, isLasting: fate.isLasting && reply.status === 200, packed: {} };
    });
    await sendAnswer(request, response, answer);
  };
}
