import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import { LRUCache } from "lru-cache";
import Negotiator from "negotiator";

type Encoding = "br" | "gzip";

/** A finished reply to a GraphQL request. Its tag and its packed forms are made when first needed. */
export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  /** It holds only catalog data and no error, so it may be kept. */
  isLasting: boolean;
  etag?: string;
  packed: Partial<Record<Encoding, Promise<Buffer>>>;
}

/** Anything shorter fits in one packet as it is. */
const SHORTEST_PACKED_BYTES = 1024;

const VARY = "accept, accept-encoding, authorization, cookie";

const PACKERS: Record<Encoding, (body: Buffer) => Promise<Buffer>> = {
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

function encodingFor({ headers }: IncomingMessage, { body }: Answer): Encoding | undefined {
  const accepted = headers["accept-encoding"];
  if (!accepted || body.length < SHORTEST_PACKED_BYTES) {
    return undefined;
  }
  const encoding = preferredEncodings.memo(accepted);
  return encoding === "br" || encoding === "gzip" ? encoding : undefined;
}

function isHeldByClient({ headers }: IncomingMessage, tag: string): boolean {
  const held = headers["if-none-match"];
  return held !== undefined && (held === "*" || held.includes(tag));
}

/** A client may keep a lasting answer to a GET, and must ask whether it still holds. */
export async function sendAnswer(
  request: IncomingMessage,
  response: ServerResponse,
  answer: Answer,
): Promise<void> {
  const headers: Record<string, string | number> = {
    "cache-control": "no-store",
    ...answer.headers,
  };

  if (request.method === "GET" && answer.isLasting) {
    answer.etag ??= `"${hash("sha256", answer.body, "base64url").slice(0, 27)}"`;
    // Weak, because the packed forms share it.
    headers["etag"] = `W/${answer.etag}`;
    headers["cache-control"] = "private, no-cache";
    response.appendHeader("vary", VARY);
    if (isHeldByClient(request, answer.etag)) {
      response.writeHead(304, headers).end();
      return;
    }
  }

  let { body } = answer;
  const encoding = encodingFor(request, answer);
  if (encoding) {
    body = await (answer.packed[encoding] ??= PACKERS[encoding](body));
    headers["content-encoding"] = encoding;
  }
  headers["content-length"] = body.length;
  response.writeHead(answer.status, headers).end(body);
}
