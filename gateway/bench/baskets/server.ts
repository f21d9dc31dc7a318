import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { packagePath } from "../../../subgraphs/common/index.ts";

export interface Server extends AsyncDisposable {
  query: <Data>(text: string, variables?: object) => Promise<Data>;
  importFile: (name: string, lines: string[]) => Promise<void>;
}

const COMMAND = packagePath("cli", "launch", "provender.js");

async function endpointIn(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const [url] = /http:\S+\/graphql/.exec(line) ?? [];
    if (url) {
      return url;
    }
  }
  throw new Error("The server did not start.");
}

/** The built product with the demo, in a process and a data folder of its own. */
export async function startServer(): Promise<Server> {
  const folder = await mkdtemp(path.join(tmpdir(), "provender-bench-"));
  // Under root, PostgreSQL runs as another user.
  await chmod(folder, 0o755);
  const env = { ...process.env, DATABASE_URL: "", PROVENDER_DATA_DIR: path.join(folder, "data") };
  const child = spawn(process.execPath, [COMMAND, "serve", "--port", "0", "--no-worker"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const url = await endpointIn(child.stdout);

  return {
    async query<Data>(query: string, variables?: object) {
      const response = await fetch(url, {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ query, variables }),
      });
      const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
      if (errors) {
        throw new Error(JSON.stringify(errors));
      }
      return data;
    },
    async importFile(name, lines) {
      const file = path.join(folder, name);
      await writeFile(file, lines.join("\n"));
      await promisify(execFile)(process.execPath, [COMMAND, "import", file], { env });
    },
    async [Symbol.asyncDispose]() {
      child.kill();
      await exited;
      await rm(folder, { recursive: true });
    },
  };
}

/** A valid EAN-13 in GS1's range for examples, clear of the demo's own. */
export function exampleBarcode(serial: number): string {
  const body = `9529${String(serial).padStart(8, "0")}`;
  const sum = Array.from(body, Number).reduce(
    (total, digit, place) => total + digit * (place % 2 ? 3 : 1),
    0,
  );
  return `${body}${(10 - (sum % 10)) % 10}`;
}
