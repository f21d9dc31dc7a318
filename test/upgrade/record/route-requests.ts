import { ROUTE_ADMIN, type RouteRequest } from "../surface/routes.ts";

const FLAG_CONTEXT = { context: { targetingKey: "someone" } };

/** Every parameter, since the route refuses those that it does not know. */
const IMPORT_PARAMETERS = new URLSearchParams({
  name: "Oats",
  source: "retailer",
  country: "PL",
  dryRun: "true",
  encoding: "utf-8",
  decimal: "point",
  dateOrder: "dmy",
  sheet: "Products",
  store: "Corner Market",
  currency: "PLN",
  map: "name=name",
  basis: "100g",
  remember: "false",
  ignoreRemembered: "true",
}).toString();

/** A request that succeeds, for each route. */
export const ROUTE_REQUESTS: RouteRequest[] = [
  { route: "GET /" },
  { route: "GET /healthz" },
  { route: "GET /readyz" },
  { route: "GET /metrics" },
  { route: "GET /graphql?query={isSignUpEnabled}" },
  { route: "POST /graphql", json: { query: "{ isSignUpEnabled }" } },
  { route: "POST /admin/session", json: ROUTE_ADMIN, isFromConsole: true },
  { route: "DELETE /admin/session", isFromConsole: true },
  { route: "POST /photos", sendsPhoto: true },
  { route: "GET /photos/ID" },
  { route: "POST /label-readings", sendsPhoto: true },
  { route: `POST /imports?${IMPORT_PARAMETERS}`, text: "barcode,name\n9520000000011,Oats\n" },
  { route: "POST /imports/preview", text: "barcode,name\n9520000000011,Oats\n" },
  { route: "GET /imports/1/refused-rows" },
  { route: "POST /ofrep/v1/evaluate/flags", json: FLAG_CONTEXT },
  { route: "POST /ofrep/v1/evaluate/flags/maintenance_mode", json: FLAG_CONTEXT },
  { route: "GET /journal/readings.jsonl" },
];
