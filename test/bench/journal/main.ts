// Measures the journal through the endpoint of the built product. See docs/reference/performance.md.
import { startServer } from "../harness/server.ts";
import { compareHistories } from "./history.ts";
import { measureIngest } from "./ingest.ts";

const SETTINGS = { RATE_LIMIT_PER_SECOND: "0" };

await using short = await startServer(["--no-demo"], SETTINGS);
await using long = await startServer(["--no-demo"], SETTINGS);
await compareHistories(short, long);
await measureIngest(long);
