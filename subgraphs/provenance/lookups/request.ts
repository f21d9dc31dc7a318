import { type Settings, userAgent } from "../../../lib/platform/index.ts";
import { MIB } from "../../../lib/readers/index.ts";
import { type Answer, mayHoldAnswer, readReply, unavailable } from "./reply.ts";

/** After decompression. A whole product has up to a few hundred kilobytes. */
const LARGEST_REPLY_MIB = 4;
const USUAL_API = "/api/v3.6";

/** Undefined when it is too large. Leaving the loop early ends the download. */
async function bodyOf({ body }: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > LARGEST_REPLY_MIB * MIB) {
      return undefined;
    }
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

async function discard({ body }: Response): Promise<string> {
  await body?.cancel();
  return "";
}

function productUrl(apiUrl: string, barcode: string): URL {
  const url = new URL(apiUrl);
  url.pathname = `${url.pathname.replace(/\/+$/, "") || USUAL_API}/product/${barcode}`;
  return url;
}

/** Makes one request, which `signal` ends however far it has come. */
export async function askFor(
  barcode: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<Answer> {
  const url = productUrl(settings.OPEN_FOOD_FACTS_API_URL ?? "", barcode);
  const headers = {
    accept: "application/json",
    "user-agent": userAgent(settings.OPEN_FOOD_FACTS_CONTACT),
  };
  let response: Response;
  let body: string | undefined;
  try {
    // A redirect would be a second read, and perhaps of a host that the operator did not name.
    response = await fetch(url, { headers, signal, redirect: "manual" });
    body = mayHoldAnswer(response.status) ? await bodyOf(response) : await discard(response);
  } catch {
    return unavailable(signal.aborted ? "did not answer in time" : "could not be reached");
  }
  if (body === undefined) {
    return unavailable(`sent more than ${LARGEST_REPLY_MIB} MiB`);
  }
  const retryAfter = response.headers.get("retry-after");
  return readReply({ status: response.status, retryAfter, body }, barcode, Date.now());
}
