#!/usr/bin/env node
import { existsSync } from "node:fs";
import { fail, handOver, isNodeRecentEnough, root } from "./runtime.js";

const main = new URL("../../dist/cli/main.js", import.meta.url);

if (!existsSync(main)) {
  fail(`this copy is not built yet; run "npm run build" in ${root}`);
}
if (isNodeRecentEnough) {
  await import(main.href);
} else {
  handOver("dist/cli/main.js", process.argv.slice(2));
}
