import type { Command } from "commander";
import { readSettings } from "../../lib/platform/index.ts";
import { removeDemo } from "../demo/remove.ts";
import { openServices } from "../services.ts";

async function remove(): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const count = await removeDemo(services);
  console.log(
    count > 0 ? `Removed the demo and its ${count} products.` : "There is no demo to remove.",
  );
}

export function addDemoCommands(program: Command): void {
  program
    .command("demo")
    .description("manage the demo data")
    .command("remove")
    .description("delete the demo's products, with their prices, scans, conflicts and submissions")
    .action(remove);
}
