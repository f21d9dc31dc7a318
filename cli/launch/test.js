import { ensureBuilt, ensureInstalled } from "./checkout.js";
import { handOver } from "./runtime.js";

ensureInstalled();
ensureBuilt();
handOver("node_modules/vitest/vitest.mjs", ["run", ...process.argv.slice(2)]);
