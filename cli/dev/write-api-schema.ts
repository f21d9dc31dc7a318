import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { buildSchema, findBreakingChanges } from "graphql";
import { printApiSchema } from "../../gateway/index.ts";
import { packagePath } from "../../lib/platform/index.ts";
import { SUBGRAPHS } from "../subgraphs.ts";

const file = packagePath("gateway", "schema.graphql");
const composed = printApiSchema(SUBGRAPHS.map(({ name }) => name));

const committed = existsSync(file) ? readFileSync(file, "utf8") : composed;
const breaks = findBreakingChanges(buildSchema(committed), buildSchema(composed));
if (breaks.length > 0) {
  console.error("These changes would break clients; add and deprecate instead:");
  breaks.forEach(({ description }) => console.error(`  ${description}`));
  process.exit(1);
}
writeFileSync(file, composed);
