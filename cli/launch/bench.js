import { ensureBuilt, ensureInstalled } from "./checkout.js";
import { handOver } from "./runtime.js";

ensureInstalled();
ensureBuilt();
handOver("test/bench/main.ts", process.argv.slice(2));
