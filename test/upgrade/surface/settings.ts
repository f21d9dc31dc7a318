import { existsSync } from "node:fs";
import { startCollector } from "../../command/support/monitoring.ts";
import { createClient, signIn } from "../support/client.ts";
import type { Installation } from "../support/installation.ts";
import { ROUTE_ADMIN } from "./routes.ts";

const BAD_VALUE = "?";
const ORIGIN = "https://app.example.com";

/** Those that the command names when it is given a bad value for each. */
async function findRefused(installation: Installation, names: string[]): Promise<string[]> {
  const settings = Object.fromEntries(names.map((name) => [name, BAD_VALUE]));
  const { stderr } = await installation.start(["supergraph"], { settings }).ended;
  return stderr.match(/\b[A-Z][A-Z\d_]+\b/g) ?? [];
}

/** This one is checked only by a process that listens. */
async function isBadProxyRefused(installation: Installation): Promise<boolean> {
  try {
    const server = await installation.serve({ TRUSTED_PROXIES: BAD_VALUE });
    await server.stop();
    return false;
  } catch (error) {
    return String(error).includes("TRUSTED_PROXIES");
  }
}

async function isFlagOnIn(environment: string, url: string): Promise<boolean> {
  const admin = await signIn(url, ROUTE_ADMIN.email, ROUTE_ADMIN.password);
  const input = `{ isEnabled: true, environments: ["${environment}"] }`;
  await admin.mutate(`flagCreate(key: "only_here", input: ${input})`);
  const { isOn } = await admin.get(`{ flagValue(key: "only_here") { isOn } }`);
  await admin.mutate(`flagDelete(key: "only_here")`);
  return isOn;
}

/** Settings that take any text cannot be refused, so each is shown to have its effect. */
async function findEffective(installation: Installation): Promise<string[]> {
  await using collector = await startCollector();
  const { url, stop } = await installation.serve({
    PROVENDER_HOST: "localhost",
    PROVENDER_ENVIRONMENT: "rehearsal",
    CORS_ORIGINS: ORIGIN,
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_SERVICE_NAME: "pantry",
  });
  const preflight = await createClient(url).request("/graphql", {
    method: "OPTIONS",
    headers: { origin: ORIGIN, "access-control-request-method": "POST" },
  });
  const isFlagOn = await isFlagOnIn("rehearsal", url);
  // The last traces are sent as it stops.
  await stop();

  const effects = {
    PROVENDER_DATA_DIR: existsSync(installation.dataFolder),
    PROVENDER_HOST: new URL(url).hostname === "localhost",
    PROVENDER_ENVIRONMENT: isFlagOn,
    CORS_ORIGINS: preflight.headers.get("access-control-allow-origin") === ORIGIN,
    OTEL_SERVICE_NAME: collector.spans.some(({ service }) => service === "pantry"),
    TRUSTED_PROXIES: await isBadProxyRefused(installation),
  };
  return Object.entries(effects).flatMap(([name, hasEffect]) => (hasEffect ? [name] : []));
}

/** Those of the settings that the command gives no sign of reading. It needs `ROUTE_ADMIN`. */
export async function findUnreadSettings(
  installation: Installation,
  names: string[],
): Promise<string[]> {
  const read = await Promise.all([findRefused(installation, names), findEffective(installation)]);
  return names.filter((name) => !read.flat().includes(name));
}
