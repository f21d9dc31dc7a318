import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Client } from "../support/client.ts";
import { createInstallation, type Installation } from "../support/installation.ts";
import { readCommands, readSubgraphs } from "../surface/commands.ts";
import { readMetrics } from "../surface/metrics.ts";
import { addRouteAdmin, callRoute, isPageServed, type RouteReply } from "../surface/routes.ts";
import { printCompactly, readSchema } from "../surface/schema.ts";
import { findUnreadSettings } from "../surface/settings.ts";
import { ROUTE_REQUESTS } from "./route-requests.ts";

/** A running release cannot list its routes or settings, so its manual does, and it is then asked. */
function readManual(checkout: string): string[] {
  const pages = globSync("docs/**/*.md", { cwd: checkout });
  return pages.map((page) => readFileSync(path.join(checkout, page), "utf8"));
}

/** In the manual, a part in capitals stands for any value, as in `GET /photos/ID`. */
function hasRequest(documented: string): boolean {
  const pattern = new RegExp(`^${documented.replaceAll(/\/[A-Z]+/g, "/[^/]+")}(\\?|$)`);
  return ROUTE_REQUESTS.some(({ route }) => pattern.test(route));
}

async function recordRoutes(admin: Client, manual: string[]): Promise<RouteReply[]> {
  const documented = manual.join("").match(/(?<=`)(GET|POST|PUT|PATCH|DELETE) \/[\w./-]*/g) ?? [];
  const uncalled = documented.filter((route) => !hasRequest(route));
  if (uncalled.length > 0) {
    throw new Error(`Add a request for ${uncalled.join(", ")} to record/route-requests.ts.`);
  }

  const replies = await Promise.all(ROUTE_REQUESTS.map((request) => callRoute(admin, request)));
  const refused = replies.find(({ status }) => status >= 400);
  if (refused) {
    throw new Error(`${refused.route} answered ${refused.status}, which would prove nothing.`);
  }
  return replies;
}

async function recordConsolePages(admin: Client, checkout: string): Promise<string[]> {
  const pages = globSync("**/index.html", { cwd: path.join(checkout, "admin", "out") })
    .map((file) => path.posix.join("/admin", path.dirname(file)))
    .filter((page) => !["/admin/404", "/admin/_not-found"].includes(page));
  for (const page of pages) {
    if (!(await isPageServed(admin, page))) {
      throw new Error(`The console was built with ${page}, which is not served.`);
    }
  }
  return pages.sort();
}

async function recordSettings(installation: Installation, manual: string[]): Promise<string[]> {
  const tableHeads = manual.map((page): string[] => page.match(/(?<=^\| `)[A-Z\d_]+(?=`)/gm) ?? []);
  const names = tableHeads.filter((heads) => heads.includes("DATABASE_URL")).flat();
  const unread = await findUnreadSettings(installation, names);
  if (unread.length > 0) {
    throw new Error(`Show in surface/settings.ts that the command reads ${unread.join(", ")}.`);
  }
  return names.sort();
}

/** What programs may rely on, read from an empty installation of the checkout. */
export async function recordSurface(checkout: string) {
  await using installation = createInstallation(checkout);
  const { url } = await installation.serve();
  const admin = await addRouteAdmin(installation, url);
  const manual = readManual(checkout);

  const surface = {
    schema: printCompactly(await readSchema(admin)),
    routes: await recordRoutes(admin, manual),
    consolePages: await recordConsolePages(admin, checkout),
    commands: await readCommands(installation),
    subgraphs: await readSubgraphs(installation),
    settings: await recordSettings(installation, manual),
    metrics: await readMetrics(admin),
  };
  const [unfound] = Object.entries(surface).find(([, list]) => list.length === 0) ?? [];
  if (unfound) {
    throw new Error(`Found no ${unfound}; the release must keep them in another place.`);
  }
  return surface;
}
