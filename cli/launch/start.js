import { ensureBuilt, ensureInstalled } from "./checkout.js";
import { handOver } from "./runtime.js";

ensureInstalled();
ensureBuilt();
handOver("cli/launch/provender.js", ["serve", ...process.argv.slice(2)]);

// npm cannot pass on a `kill -9`. Without this, the server would live on and hold its port.
const parent = process.ppid;
setInterval(() => {
  if (process.ppid !== parent) {
    process.exit(1);
  }
}, 250).unref();
