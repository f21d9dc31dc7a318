import { ensureGenerated, ensureInstalled } from "./checkout.js";
import { handOver } from "./runtime.js";

ensureInstalled();
ensureGenerated();
handOver("cli/dev/check.ts", []);
