import { type Settings, userAgent } from "../../../lib/platform/index.ts";
import { MIB } from "../../../lib/readers/index.ts";
import { type LookupResult, mayHaveApiBody, readReply, unavailable } from "./reply.ts";

/** The limit applies after decompression. A whole product has up to a few hundred kilobytes. */
const MAX_REPLY_MIB = 4;
const DEFAULT_API_PATH = "/api/v3.6";

/** Returns undefined if the body is too large. Leaving the loop early ends the download. */
async function readBody({ body }: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_REPLY_MIB * MIB) {
      return undefined;
    }
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

async function discardBody({ body }: Response): Promise<string> {
  await body?.cancel();
  return "";
}

function productUrl(apiUrl: string, barcode: string): URL {
  const url = new URL(apiUrl);
  url.pathname = `${url.pathname.replace(/\/+$/, "") || DEFAULT_API_PATH}/product/${barcode}`;
  // A reply counts as the whole product, so the configured address must not narrow it.
  url.searchParams.delete("fields");
  return url;
}

/** Makes one request, which `signal` aborts at any stage. */
export async function fetchProduct(
  barcode: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<LookupResult> {
  const url = productUrl(settings.OPEN_FOOD_FACTS_API_URL ?? "", barcode);
  const headers = {
    accept: "application/json",
    "user-agent": userAgent(settings.OPEN_FOOD_FACTS_CONTACT),
  };
  let response: Response;
  let body: string | undefined;
  try {
    // A redirect would be a second request, perhaps to a host that the operator did not name.
    response = await fetch(url, { headers, signal, redirect: "manual" });
    body = mayHaveApiBody(response.status) ? await readBody(response) : await discardBody(response);
  } catch {
    return unavailable(signal.aborted ? "did not answer in time" : "could not be reached");
  }
  if (body === undefined) {
    return unavailable(`sent more than ${MAX_REPLY_MIB} MiB`);
  }
  const retryAfter = response.headers.get("retry-after");
  return readReply({ status: response.status, retryAfter, body }, barcode, Date.now());
}
