// Runs before the Prisma client exists, so it may not load any of the product's code up front.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { TOOL_ENVIRONMENT } from "./tool-environment.ts";

interface Step {
  name: string;
  /** Globs. The step is skipped while these files are unchanged and its output exists. */
  inputs: string[];
  output: string;
  run: () => void | Promise<void>;
}

const ROOT = path.join(import.meta.dirname, "..", "..");
const STAMPS = "node_modules/.cache/provender";
const SCHEMAS = "subgraphs/**/*.graphql";
const NUTRIENTS = "lib/food/nutrients/{nutrients,extra-nutrients,nutrient-definition,ceilings}.ts";
const NUMBERS = "lib/base/{numbers,decimal}.ts";

function runTool(script: string, args: string[]): void {
  const tool = spawnSync(process.execPath, [`node_modules/${script}`, ...args], {
    env: TOOL_ENVIRONMENT,
  });
  if (tool.status !== 0) {
    process.stderr.write(Buffer.concat([tool.stdout, tool.stderr]));
    process.exit(1);
  }
}

const GENERATE: Step[] = [
  {
    name: "database client",
    inputs: ["prisma/*.prisma"],
    output: "lib/platform/database/generated/prisma",
    run: () => runTool("prisma/build/index.js", ["generate"]),
  },
  {
    name: "resolver types",
    inputs: [SCHEMAS, NUTRIENTS, "subgraphs/*/models.ts", "cli/dev/resolver-types.ts"],
    output: "subgraphs/accounts/generated",
    run: async () => (await import("./resolver-types.ts")).generateResolverTypes(),
  },
  {
    name: "console's operation types",
    inputs: [
      "gateway/schema.graphql",
      "admin/!(generated)/**/*.{ts,tsx}",
      "cli/dev/operation-types.ts",
    ],
    output: "admin/generated",
    run: async () => (await import("./operation-types.ts")).generateOperationTypes(),
  },
];

const COMPILE: Step[] = [
  {
    name: "server",
    inputs: ["{cli,gateway,lib,subgraphs}/**/*.ts"],
    output: "dist",
    run() {
      fs.rmSync("dist", { recursive: true, force: true });
      runTool("typescript/bin/tsc", ["--project", "cli/tsconfig.build.json"]);
    },
  },
  {
    name: "console",
    inputs: ["admin/*/**/*.{ts,tsx,css,svg}", "admin/next.config.js", NUTRIENTS, NUMBERS],
    output: "admin/out",
    run: () => runTool("next/dist/bin/next", ["build", "admin"]),
  },
];

function fingerprint(globs: string[]): string {
  const exclude = ["**/*.test.ts", "**/test", "admin/out", "admin/.next"];
  const hash = createHash("sha256");
  for (const file of fs.globSync([...globs, "package-lock.json"], { exclude }).sort()) {
    hash.update(file).update(fs.readFileSync(file));
  }
  return hash.digest("hex");
}

async function runIfStale(step: Step): Promise<void> {
  const stamp = path.join(STAMPS, step.name);
  const current = fingerprint(step.inputs);
  const isBuilt = fs.existsSync(step.output) && fs.existsSync(stamp);
  if (isBuilt && fs.readFileSync(stamp, "utf8") === current) {
    return;
  }
  console.error(`Building the ${step.name}…`);
  fs.rmSync(stamp, { force: true });
  await step.run();
  fs.mkdirSync(STAMPS, { recursive: true });
  fs.writeFileSync(stamp, current);
}

process.chdir(ROOT);
for (const step of process.argv[2] === "generate" ? GENERATE : [...GENERATE, ...COMPILE]) {
  await runIfStale(step);
}
