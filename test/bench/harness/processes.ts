import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { packagePath } from "../../../lib/platform/index.ts";

export type Environment = Record<string, string>;

export interface Service extends AsyncDisposable {
  pid: number;
  /** Its GraphQL endpoint. */
  url: string;
}

/** The built command. */
export const PROVENDER_SCRIPT = packagePath("dist", "cli", "main.js");

/** Runs a script until it is disposed of. The script must print its endpoint when it is ready. */
export async function startService(args: string[], environment: Environment): Promise<Service> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, NODE_ENV: "production", ...environment },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  for await (const line of createInterface(child.stdout)) {
    const [url] = /http:\S+\/graphql/.exec(line) ?? [];
    if (url && child.pid) {
      child.stdout.resume();
      return {
        pid: child.pid,
        url,
        async [Symbol.asyncDispose]() {
          child.kill();
          await exited;
        },
      };
    }
  }
  throw new Error(`${args.join(" ")} did not start.`);
}

/** The data of an operation that must succeed. */
export async function queryData<Data>(
  url: string,
  query: string,
  variables?: object,
  token?: string,
): Promise<Data> {
  const response = await fetch(url, {
    method: "POST",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
  if (errors) {
    throw new Error(JSON.stringify(errors));
  }
  return data;
}
