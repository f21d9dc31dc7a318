// Measures baskets through the endpoint of the built product. `docs/stores-and-baskets.md` has the method.
import { availableParallelism, cpus, loadavg } from "node:os";
import { compareOnNutriKart } from "./nutrikart.ts";
import { startServer } from "../harness/server.ts";
import { measureSpeed } from "./speed.ts";

const load = loadavg()[0]?.toFixed(1);
console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${load}, Node ${process.version}\n`,
);

await using server = await startServer();
await compareOnNutriKart(server);
console.log();
await measureSpeed(server);
