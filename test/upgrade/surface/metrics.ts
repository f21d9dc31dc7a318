import type { Client } from "../support/client.ts";

/** Provender's own metrics, each as its name and its type. */
export async function readMetrics(client: Client): Promise<string[]> {
  const text = await (await client.request("/metrics")).text();
  return text.match(/(?<=^# TYPE )provender_.+/gm) ?? [];
}
