import { readFileSync } from "node:fs";
import { packagePath } from "../package-path.ts";

/** In the form that Open Food Facts asks of every client: `Name/Version (contact)`. */
export function userAgent(contact = "self-hosted"): string {
  const manifest = readFileSync(packagePath("package.json"), "utf8");
  return `Provender/${(JSON.parse(manifest) as { version: string }).version} (${contact})`;
}
