import { existsSync } from "node:fs";
import path from "node:path";
import { packagePath } from "../../lib/platform/package-path.ts";

const FOLDER = process.env["PROVENDER_TEST_DATA"] ?? packagePath("..", "shared", "data");

/** The real files are optional, and not part of the repository. */
export const lacksRealData = !existsSync(FOLDER);

export function realFile(...segments: string[]): string {
  return path.join(FOLDER, ...segments);
}
