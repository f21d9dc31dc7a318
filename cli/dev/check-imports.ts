import { globSync, readFileSync } from "node:fs";
import { packagePath } from "../../lib/platform/index.ts";
import { findTrespasses, tableOwnersIn } from "./boundaries.ts";

function read(globs: string): [string, string][] {
  const exclude = ["**/generated", "admin/out", "admin/.next"];
  return globSync(globs, { cwd: packagePath(), exclude }).map((file) => [
    file.replaceAll("\\", "/"),
    readFileSync(packagePath(file), "utf8"),
  ]);
}

const owners = tableOwnersIn(read("prisma/*.prisma"));
const files = read("{admin,cli,gateway,subgraphs}/**/*.{ts,tsx}");
const trespasses = files.flatMap(([file, text]) => findTrespasses(file, text, owners));

trespasses.forEach((trespass) => console.error(trespass));
console.log(`Checked the boundaries of ${files.length} files: ${trespasses.length} crossed.`);
process.exitCode = trespasses.length > 0 ? 1 : 0;
