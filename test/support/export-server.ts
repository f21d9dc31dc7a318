import { hash } from "node:crypto";
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { gzipSync } from "node:zlib";

const DAY_SECONDS = 86_400;
const STARTED = Math.floor(Date.now() / 1000);

export const EXPORT = "openfoodfacts-products.jsonl.gz";
export const OBSOLETE = "openfoodfacts-products_obsolete.jsonl.gz";
export const INDEX = "delta/index.txt";

/** When the nightly files were made, in Unix seconds. Night 10 was an hour ago. */
export function night(number: number) {
  return STARTED - 3600 - (10 - number) * DAY_SECONDS;
}

export function isoTimeOfNight(number: number) {
  return new Date(night(number) * 1000).toISOString();
}

export function deltaOfNight(number: number) {
  return `delta/openfoodfacts_products_${night(number - 1)}_${night(number)}.json.gz`;
}

/** A whole product that is sold in Poland, and was last changed as this night's files were made. */
export function offProduct(code: string, nightNumber: number, fields: object = {}) {
  return {
    code,
    product_name: "Oat rings",
    lang: "en",
    countries_tags: ["en:poland"],
    states_tags: ["en:complete"],
    last_modified_t: night(nightNumber),
    ...fields,
  };
}

export function jsonLines(products: object[]) {
  return products.map((product) => `${JSON.stringify(product)}\n`).join("");
}

export type Fault = (response: ServerResponse, body: Buffer) => void;

/** Stands in for Open Food Facts' folder of exports, on loopback. */
export async function startExportServer({ hasVersions = true } = {}) {
  const files = new Map<string, Buffer>();
  const faults = new Map<string, Fault>();
  const requests: { method?: string; file: string; userAgent?: string }[] = [];

  const server = createServer(({ method, url = "", headers }, response) => {
    const file = url.replace("/data/", "");
    requests.push({ method, file, userAgent: headers["user-agent"] });
    const [body, fault] = [files.get(file), faults.get(file)];
    if (!body) {
      response.writeHead(404).end("<html><body>Not found</body></html>");
      return;
    }
    if (hasVersions) {
      response.setHeader("etag", `"${hash("sha1", body)}"`);
    }
    if (fault && method === "GET") {
      fault(response, body);
    } else {
      response.writeHead(200, { "content-length": body.length }).end(body);
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const folder = `http://127.0.0.1:${(server.address() as AddressInfo).port}/data`;

  const publish = (file: string, products: object[]) =>
    void files.set(file, gzipSync(jsonLines(products)));

  function updateIndex() {
    const names = [...files.keys()].flatMap((file) => /^delta\/(.*\.gz)$/.exec(file)?.[1] ?? []);
    files.set(INDEX, Buffer.from(`${names.sort().reverse().join("\n")}\n`));
  }

  return {
    files,
    faults,
    requests,
    publish,
    publishDelta(nightNumber: number, products: object[]) {
      publish(deltaOfNight(nightNumber), products);
      updateIndex();
    },
    dropDelta(nightNumber: number) {
      files.delete(deltaOfNight(nightNumber));
      updateIndex();
    },
    /** The files that were downloaded since this was last asked. */
    takeDownloads: () =>
      requests.splice(0).flatMap(({ method, file }) => (method === "GET" ? file : [])),
    environment: {
      OPEN_FOOD_FACTS_EXPORT_URL: `${folder}/${EXPORT}`,
      OPEN_FOOD_FACTS_CONTACT: "operator@example.com",
    },
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

export type ExportServer = Awaited<ReturnType<typeof startExportServer>>;
