import { createRequire } from "node:module";
import path from "node:path";

const ROOT = path.dirname(createRequire(import.meta.url).resolve("provender/package.json"));

/** A path inside the package, whether this code runs from source or from `dist`. */
export function packagePath(...segments: string[]): string {
  return path.join(ROOT, ...segments);
}
