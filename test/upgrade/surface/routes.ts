import { type Client, createClient, signIn } from "../support/client.ts";
import { drawPhoto } from "../support/drawn-photo.ts";
import type { Installation } from "../support/installation.ts";

export interface RouteRequest {
  /** A method and a path. `/photos/ID` stands for a photo that is uploaded first. */
  route: string;
  json?: object;
  text?: string;
  sendsPhoto?: boolean;
  /** Sent as the console sends it: from its own origin, and with no token. */
  isFromConsole?: boolean;
}

export interface RouteReply extends RouteRequest {
  status: number;
  /** The keys of a reply that is a JSON object. */
  keys: string[];
}

/** Routes are called as this admin, in an installation that need hold nothing else. */
export const ROUTE_ADMIN = { email: "routes@example.com", password: "calls every route" };

export async function addRouteAdmin(installation: Installation, url: string): Promise<Client> {
  const { email, password } = ROUTE_ADMIN;
  await installation.run(["user", "add", email, "--role", "admin"], { input: password });
  return signIn(url, email, password);
}

export async function uploadPhoto(client: Client, colour: string): Promise<string> {
  const response = await client.request("/photos", {
    method: "POST",
    body: await drawPhoto(colour),
  });
  if (!response.ok) {
    throw new Error(`POST /photos failed: ${await response.text()}`);
  }
  const { id } = (await response.json()) as { id: string };
  return id;
}

export async function callRoute(admin: Client, request: RouteRequest): Promise<RouteReply> {
  const { route, json, text, sendsPhoto, isFromConsole } = request;
  const [method, path = ""] = route.split(" ");
  const target = path === "/photos/ID" ? `/photos/${await uploadPhoto(admin, "teal")}` : path;
  const client = isFromConsole ? createClient(admin.url) : admin;

  const response = await client.request(target, {
    method,
    headers: {
      ...(json && { "content-type": "application/json" }),
      ...(isFromConsole && { origin: admin.url }),
      ...(path.startsWith("/graphql?") && { "apollo-require-preflight": "true" }),
    },
    body: sendsPhoto ? await drawPhoto("teal") : (text ?? JSON.stringify(json)),
  });
  const body = await response.text();
  const isJson = /^application\/json(;|$)/.test(response.headers.get("content-type") ?? "");
  const keys = isJson ? Object.keys(JSON.parse(body)) : [];
  return { ...request, status: response.status, keys };
}

export async function findRouteBreaks(admin: Client, released: RouteReply): Promise<string[]> {
  const { status, keys } = await callRoute(admin, released);
  if (status !== released.status) {
    return [`${released.route} answered ${released.status}, and now answers ${status}.`];
  }
  return released.keys
    .filter((key) => !keys.includes(key))
    .map((key) => `${released.route} no longer answers with "${key}".`);
}

/** A page that has moved counts, as long as its old address leads to it. */
export async function isPageServed(client: Client, page: string): Promise<boolean> {
  const response = await client.request(page, { redirect: "follow" });
  await response.body?.cancel();
  return response.ok;
}
