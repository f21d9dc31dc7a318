import { readFileSync } from "node:fs";
import { packagePath } from "../package-path.ts";

/** The `User-Agent`, in the form that Open Food Facts requires: `Name/Version (contact)`. */
export function userAgent(contact = "self-hosted"): string {
  const manifest = readFileSync(packagePath("package.json"), "utf8");
  return `Provender/${(JSON.parse(manifest) as { version: string }).version} (${contact})`;
}
