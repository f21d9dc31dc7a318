import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";

/** Distinct ports that were free a moment ago, for servers that must be named before they start. */
export async function freePorts(count: number) {
  const probes = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(probes.map((probe) => once(probe, "listening")));
  const ports = probes.map((probe) => (probe.address() as AddressInfo).port);
  await Promise.all(probes.map((probe) => once(probe.close(), "close")));
  return ports;
}
