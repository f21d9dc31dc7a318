import { randomUUID } from "node:crypto";
import pg from "pg";
import { inject } from "vitest";

async function runAsAdmin(statement: string) {
  const client = new pg.Client({ connectionString: inject("postgresUrl") });
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** A database of its own for a test, migrated unless another template is named. */
export async function cloneDatabase(template = "template") {
  const name = `test_${randomUUID().replaceAll("-", "")}`;
  await runAsAdmin(`CREATE DATABASE ${name} TEMPLATE ${template}`);
  return {
    url: new URL(`/${name}`, inject("postgresUrl")).href,
    [Symbol.asyncDispose]: () => runAsAdmin(`DROP DATABASE ${name} WITH (FORCE)`),
  };
}
