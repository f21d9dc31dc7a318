import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

export type Responder = (response: ServerResponse, barcode: string) => void;

export function replyWith(status: number, body: object | string, headers = {}): Responder {
  const text = typeof body === "string" ? body : JSON.stringify(body);
  return (response) => response.writeHead(status, headers).end(text);
}

export const NOT_FOUND_V3 = {
  status: "failure",
  result: { id: "product_not_found", name: "Product not found" },
  errors: [{ field: { id: "code" } }],
};

export function productNamed(name: string, more = {}): Responder {
  return (response, code) => {
    const product = {
      code,
      product_name: name,
      last_modified_t: Math.floor(Date.now() / 1000),
      ...more,
    };
    const body = { code, status: "success", result: { id: "product_found" }, product };
    replyWith(200, body)(response, code);
  };
}

/** Stands in for the product API on loopback. It knows no barcode until it is given a reply. */
export async function startOpenFoodFacts() {
  const replies = new Map<string, Responder>();
  const requests: { barcode: string; path: string; userAgent?: string }[] = [];
  const server = createServer(({ url: path = "", headers }, response) => {
    const barcode = path.split("/").at(-1) ?? "";
    requests.push({ barcode, path, userAgent: headers["user-agent"] });
    (replies.get(barcode) ?? replyWith(404, NOT_FOUND_V3))(response, barcode);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    replies,
    requests,
    timesAsked: (barcode: string) => requests.filter((each) => each.barcode === barcode).length,
    environment: {
      OPEN_FOOD_FACTS_API_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      OPEN_FOOD_FACTS_CONTACT: "operator@example.com",
    },
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
