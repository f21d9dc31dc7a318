import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { LRUCache } from "lru-cache";
import Negotiator from "negotiator";

type Encoding = "br" | "gzip";

/** A complete response to a GraphQL request. Its ETag and compressed bodies are made on demand. */
export interface GraphqlResponse {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  /** True if the response has only catalog data and no error. */
  isCacheable: boolean;
  etag?: string;
  compressed: Partial<Record<Encoding, Promise<Buffer>>>;
}

/** A shorter body fits in one packet without compression. */
const MIN_COMPRESSED_BYTES = 1024;

const VARY = "accept, accept-encoding, authorization, cookie";

const COMPRESSORS: Record<Encoding, (body: Buffer) => Promise<Buffer>> = {
  br: (body) =>
    promisify(brotliCompress)(body, { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } }),
  gzip: (body) => promisify(gzip)(body, { level: 5 }),
};

const preferredEncodings = new LRUCache<string, string>({
  max: 100,
  memoMethod(accepted) {
    const negotiator = new Negotiator({ headers: { "accept-encoding": accepted } });
    return negotiator.encodings(["br", "gzip", "identity"])[0] ?? "identity";
  },
});

function chooseEncoding(
  { headers }: IncomingMessage,
  { body }: GraphqlResponse,
): Encoding | undefined {
  const accepted = headers["accept-encoding"];
  if (!accepted || body.length < MIN_COMPRESSED_BYTES) {
    return undefined;
  }
  const encoding = preferredEncodings.memo(accepted);
  return encoding === "br" || encoding === "gzip" ? encoding : undefined;
}

function clientHasEtag({ headers }: IncomingMessage, etag: string): boolean {
  const ifNoneMatch = headers["if-none-match"];
  return ifNoneMatch !== undefined && (ifNoneMatch === "*" || ifNoneMatch.includes(etag));
}

/** Sends a response. A client may store a cacheable response to a GET, but must revalidate it. */
export async function sendResponse(
  request: IncomingMessage,
  response: ServerResponse,
  result: GraphqlResponse,
): Promise<void> {
  const headers: Record<string, string | number> = {
    "cache-control": "no-store",
    ...result.headers,
  };

  if (request.method === "GET" && result.isCacheable) {
    result.etag ??= `"${hash("sha256", result.body, "base64url").slice(0, 27)}"`;
    // The ETag is weak, because the compressed bodies share it.
    headers["etag"] = `W/${result.etag}`;
    headers["cache-control"] = "private, no-cache";
    response.appendHeader("vary", VARY);
    if (clientHasEtag(request, result.etag)) {
      response.writeHead(304, headers).end();
      return;
    }
  }

  let { body } = result;
  const encoding = chooseEncoding(request, result);
  if (encoding) {
    body = await (result.compressed[encoding] ??= COMPRESSORS[encoding](body));
    headers["content-encoding"] = encoding;
  }
  headers["content-length"] = body.length;
  response.writeHead(result.status, headers).end(body);
}
