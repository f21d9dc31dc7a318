#!/usr/bin/env node
import { existsSync } from "node:fs";
import module from "node:module";
import { fail, handOver, isNodeRecentEnough, root } from "./runtime.js";

const main = new URL("../../dist/cli/main.js", import.meta.url);

if (!existsSync(main)) {
  fail(`this copy is not built yet; run "npm run build" in ${root}`);
}
if (isNodeRecentEnough) {
  // Compiling the dependencies is a good part of every start. Where it cannot be kept, it is redone.
  module.enableCompileCache(`${root}node_modules/.cache/provender/code`);
  await import(main.href);
} else {
  handOver("cli/launch/provender.js", process.argv.slice(2));
}
