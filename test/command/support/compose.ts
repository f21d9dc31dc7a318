import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { packagePath } from "../../../lib/platform/index.ts";
import type { Json } from "../../support/client.ts";

/** The services of `docker-compose.yml`, with variables filled in as Compose fills them. */
export function readCompose(variables: Record<string, string>): Record<string, Json> {
  const text = readFileSync(packagePath("docker-compose.yml"), "utf8");
  const filled = JSON.stringify(parse(text, { merge: true }).services).replace(
    /\$\{(\w+):([-?])([^}]*)\}/g,
    (_, name: string, rule: string, fallback: string) => {
      if (rule === "?" && !variables[name]) {
        throw new Error(`${name} is required.`);
      }
      return variables[name] ?? fallback;
    },
  );
  return JSON.parse(filled);
}

/** A service's definition, with every container's address changed to its port on loopback. */
export function onLoopback(name: string, service: Json, ports: Record<string, number>): Json {
  const moved = JSON.stringify(service)
    .replace(/(?<=\/\/|@)([a-z]+):\d+/g, (_, host: string) => `127.0.0.1:${ports[host]}`)
    .replaceAll("127.0.0.1:4000/", `127.0.0.1:${ports[name]}/`)
    .replaceAll('"4000"', `"${ports[name]}"`)
    .replaceAll("0.0.0.0", "127.0.0.1");
  return JSON.parse(moved);
}
