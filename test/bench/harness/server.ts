import { execFile } from "node:child_process";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { ask, type Environment, PROVENDER, type Service, startService } from "./processes.ts";

export interface Server extends Service {
  query: <Data>(text: string, variables?: object, token?: string) => Promise<Data>;
  importFile: (name: string, lines: string[]) => Promise<void>;
}

/** The built product, with the demo unless `flags` say otherwise, in a process and a data folder of its own. */
export async function startServer(
  flags: string[] = [],
  settings: Environment = {},
): Promise<Server> {
  const folder = await mkdtemp(path.join(tmpdir(), "provender-bench-"));
  // Under root, PostgreSQL runs as another user.
  await chmod(folder, 0o755);
  const own = { ...settings, DATABASE_URL: "", PROVENDER_DATA_DIR: path.join(folder, "data") };
  const service = await startService(
    [PROVENDER, "serve", "--port", "0", "--no-worker", ...flags],
    own,
  );

  return {
    ...service,
    query: (text, variables, token) => ask(service.url, text, variables, token),
    async importFile(name, lines) {
      const file = path.join(folder, name);
      await writeFile(file, lines.join("\n"));
      const env = { ...process.env, ...own };
      await promisify(execFile)(process.execPath, [PROVENDER, "import", file], { env });
    },
    async [Symbol.asyncDispose]() {
      await service[Symbol.asyncDispose]();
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
