// Checks that a table is touched only by the subgraph that owns it. `prisma/NAME.prisma` says which.
import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { packagePath } from "../../lib/platform/index.ts";

const PRISMA_MODEL_USE = /\b(?:db|tx)\s*\.(\w+)\s*\./g;
const SQL_TABLE_USE = /\b(?:FROM|JOIN|INTO|UPDATE|USING)\s+(\w+)\."?\w+/g;

function readFiles(pattern: string): [file: string, text: string][] {
  // Tests look into every table.
  const exclude = ["**/generated", "**/test", "**/*.test.ts"];
  return globSync(pattern, { cwd: packagePath(), exclude }).map((file) => [
    file.replaceAll("\\", "/"),
    readFileSync(packagePath(file), "utf8"),
  ]);
}

/** The PostgreSQL schema of each property of the Prisma client. */
const schemasByModel = new Map<string, string>();
for (const [file, text] of readFiles("prisma/*.prisma")) {
  for (const [, model = ""] of text.matchAll(/^model (\w+)/gm)) {
    const property = model.charAt(0).toLowerCase() + model.slice(1);
    schemasByModel.set(property, path.basename(file, ".prisma"));
  }
}
const schemas = new Set(schemasByModel.values());

function schemasUsedIn(source: string): Set<string> {
  const used = [
    ...source.matchAll(PRISMA_MODEL_USE).map(([, model = ""]) => schemasByModel.get(model) ?? ""),
    ...source.matchAll(SQL_TABLE_USE).map(([, schema = ""]) => schema),
  ];
  return new Set(used).intersection(schemas);
}

function ownerOf(schema: string): string {
  return schema === "common" ? "lib/platform" : `subgraphs/${schema}`;
}

const files = readFiles("{cli,gateway,lib,subgraphs}/**/*.ts");
const problems = files.flatMap(([file, source]) =>
  [...schemasUsedIn(source)]
    .map(ownerOf)
    .filter((owner) => !file.startsWith(`${owner}/`))
    .map((owner) => `${file} touches a table of ${owner}.`),
);

problems.forEach((problem) => console.error(problem));
console.log(`Checked the tables that ${files.length} files touch: ${problems.length} problems.`);
process.exitCode = problems.length > 0 ? 1 : 0;
