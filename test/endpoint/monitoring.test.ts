import { expect } from "vitest";
import { startApp } from "../support/app.ts";
import { test } from "../support/fixtures.ts";

test("metrics need a loopback request or the token, and no client can add a label", async ({
  app,
}) => {
  for (const path of ["/graphql?query={mine}", "/admin/mine", "/photos/mine", "/mine"]) {
    await (await fetch(app.url + path)).text();
  }
  const metrics = await (await fetch(`${app.url}/metrics`)).text();
  const series = [
    'provender_http_request_duration_seconds_count{route="/graphql",status="400"}',
    'provender_http_request_duration_seconds_count{route="/admin",status="404"}',
    'provender_http_request_duration_seconds_count{route="other",status="404"}',
    'provender_database_connections{state="idle"}',
    "process_resident_memory_bytes",
  ];
  expect(series.filter((name) => !metrics.includes(`\n${name} `))).toEqual([]);
  expect(metrics).not.toMatch(/route="[^"]*mine/);

  const METRICS_TOKEN = "sixteen-letters!";
  await using guarded = await startApp({ DATABASE_URL: app.databaseUrl, METRICS_TOKEN });
  const status = async ({ url }: { url: string }, headers = {}) =>
    (await fetch(`${url}/metrics`, { headers })).status;
  const proxied = { "x-forwarded-for": "192.0.2.1" };
  expect([
    await status(app, proxied),
    await status(guarded),
    await status(guarded, { authorization: "Bearer sixteen-letters?" }),
    await status(guarded, { ...proxied, authorization: `Bearer ${METRICS_TOKEN}` }),
  ]).toEqual([403, 401, 401, 200]);
});

test("every response has a request id: the proxy's, if that is plain text", async ({ app }) => {
  const idFor = async (headers = {}) =>
    (await fetch(`${app.url}/nowhere`, { headers })).headers.get("x-request-id");
  expect(await idFor({ "x-request-id": "edge-7f3a" })).toBe("edge-7f3a");
  expect(await idFor({ "x-request-id": '"},{"level":60' })).toMatch(/^[\da-f-]{36}$/);
  expect(await idFor()).not.toBe(await idFor());
});
