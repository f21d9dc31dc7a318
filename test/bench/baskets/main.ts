// Measures baskets through the endpoint of the built product. See docs/reference/performance.md.
import { compareOnNutriKart } from "./nutrikart.ts";
import { startServer } from "../harness/server.ts";
import { measureSpeed } from "./speed.ts";

await using server = await startServer([], { RATE_LIMIT_PER_SECOND: "0" });
await compareOnNutriKart(server);
console.log();
await measureSpeed(server);
