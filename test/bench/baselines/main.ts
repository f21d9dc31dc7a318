// Runs one baseline server: `apollo` or `hive` with a supergraph file, or `bare` with a file that
// holds its response.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

async function startBare(reply: Buffer): Promise<{ url: string }> {
  const headers = { "content-type": "application/json", "content-length": reply.length };
  const server = createServer((_, response) => response.writeHead(200, headers).end(reply));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

async function start(baseline: string | undefined, content: Buffer): Promise<{ url: string }> {
  const secret = process.env["SUBGRAPH_SECRET"] ?? "";
  if (baseline === "apollo") {
    return (await import("./stock-apollo.ts")).startStockApollo(content.toString(), secret);
  }
  if (baseline === "hive") {
    return (await import("./hive.ts")).startHive(content.toString(), secret);
  }
  return startBare(content);
}

// Hive's own listener would otherwise keep the process alive.
process.on("SIGTERM", () => process.exit());

const [baseline, file = ""] = process.argv.slice(2);
console.log(`${(await start(baseline, readFileSync(file))).url}/graphql`);
