import type { Command } from "commander";
import { listen, readSettings, startTracing } from "../../lib/platform/index.ts";
import { authenticate } from "../../subgraphs/accounts/index.ts";
import { createSubgraphService } from "../../subgraphs/runtime/index.ts";
import { untilInterrupted } from "../interruption.ts";
import { openServices } from "../services.ts";
import { requireSubgraph } from "../subgraphs.ts";
import {
  type AddressOptions,
  environmentWithAddress,
  withAddressOptions,
} from "./address-options.ts";

async function serveSubgraph(name: string, options: AddressOptions): Promise<void> {
  const subgraph = requireSubgraph(name);
  const settings = readSettings(environmentWithAddress(options));
  await using services = await openServices(settings);
  await using running = new AsyncDisposableStack();
  running.use(await startTracing(settings, `provender-${name}`, services.log));

  const listener = await listen(settings.PROVENDER_HOST, settings.PORT, services.log);
  running.defer(listener.close);
  listener.serve(
    await createSubgraphService(subgraph, services, (token) => authenticate(services.db, token)),
  );
  console.log(`The ${name} subgraph is ready at ${listener.url}/graphql`);
  await untilInterrupted();
}

export function addSubgraphCommand(program: Command): void {
  withAddressOptions(program.command("subgraph <name>"))
    .description("serve one subgraph over HTTP, for a gateway that lists it in SUBGRAPH_URLS")
    .action(serveSubgraph);
}
