import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import { WebSocket } from "ws";
import { percentile, printTable } from "../harness/benchmark.ts";
import { queryData } from "../harness/processes.ts";
import { cpuMilliseconds, megabytes } from "../harness/usage.ts";
import { createUserToken, type Deployment } from "./deployment.ts";
import { randomBarcode } from "./operations.ts";
import { seededRandom } from "./vocabulary.ts";

const SUBSCRIBERS = 1000;
const SCANS_PER_SECOND = 20;
const WARM_UP_SCANS = 40;

const FEED = `subscription { scanRecorded { barcode scannedAt
  product { name brand scores { nutriScore { grade } unhealthiness { value } } } } }`;
const SCAN = `mutation ($barcode: String!) { scanRecord(barcode: $barcode) { userErrors { message } } }`;

/** Speaks graphql-ws without its client, which would take more CPU than the server. */
async function subscribe(
  url: string,
  token: string,
  onScan: (barcode: string) => void,
): Promise<WebSocket> {
  const socket = new WebSocket(url.replace("http", "ws"), "graphql-transport-ws");
  await once(socket, "open");
  socket.send(
    JSON.stringify({ type: "connection_init", payload: { authorization: `Bearer ${token}` } }),
  );
  await once(socket, "message");
  socket.send(JSON.stringify({ type: "subscribe", id: "1", payload: { query: FEED } }));
  socket.on("message", (message: Buffer) =>
    onScan(/"barcode":"(\d+)"/.exec(message.toString())?.[1] ?? ""),
  );
  return socket;
}

/** Measures the time from sending a scan until each of a thousand moderators receives it. */
export async function measureScanFeed(deployment: Deployment, seconds: number): Promise<void> {
  const { url, pid } = deployment.server;
  const sentAt = new Map<string, number>();
  const delays: number[] = [];
  function onScan(barcode: string): void {
    const sent = sentAt.get(barcode);
    if (sent !== undefined) {
      delays.push(performance.now() - sent);
    }
  }

  using sockets = new DisposableStack();
  for (let count = 0; count < SUBSCRIBERS; count++) {
    const socket = await subscribe(
      url,
      await createUserToken(deployment.services, "MODERATOR"),
      onScan,
    );
    sockets.defer(() => socket.terminate());
  }

  const random = seededRandom(-6);
  async function scanSteadily(count: number, onSend?: (barcode: string) => void): Promise<void> {
    const start = performance.now();
    const scans: Promise<unknown>[] = [];
    for (let sent = 0; sent < count; sent++) {
      await setTimeout(Math.max(0, start + (sent * 1000) / SCANS_PER_SECOND - performance.now()));
      const variables = randomBarcode(deployment.size, random);
      onSend?.(variables.barcode);
      scans.push(queryData(url, SCAN, variables, deployment.shopper));
    }
    await Promise.all(scans);
    await setTimeout(2000);
  }

  await scanSteadily(WARM_UP_SCANS);
  const count = seconds * 5 * SCANS_PER_SECOND;
  const cpuBefore = cpuMilliseconds([pid, deployment.databasePid]);
  await scanSteadily(count, (barcode) => sentAt.set(barcode, performance.now()));
  const cpu = cpuMilliseconds([pid, deployment.databasePid]) - cpuBefore;

  printTable(
    `Scan events to ${SUBSCRIBERS} subscribers, ${SCANS_PER_SECOND} scans a second`,
    ["Delivered", "p50 ms", "p95 ms", "p99 ms", "CPU ms/scan", "MB"],
    [
      [
        `${delays.length} of ${count * SUBSCRIBERS}`,
        ...[0.5, 0.95, 0.99].map((share) => percentile(delays, share)),
        cpu / count,
        megabytes([pid]),
      ],
    ],
  );
}
