import { execFile } from "node:child_process";
import { chmod, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { checkDigitOf } from "../../../lib/food/index.ts";
import {
  queryData,
  type Environment,
  PROVENDER_SCRIPT,
  type Service,
  startService,
} from "./processes.ts";

export interface Server extends Service {
  query: <Data>(text: string, variables?: object, token?: string) => Promise<Data>;
  importFile: (name: string, lines: string[]) => Promise<void>;
}

/**
 * Starts the built product in its own process and data folder, with the demo unless `flags` say
 * otherwise.
 */
export async function startServer(
  flags: string[] = [],
  settings: Environment = {},
): Promise<Server> {
  const folder = await mkdtemp(path.join(tmpdir(), "provender-bench-"));
  // Under root, PostgreSQL runs as another user.
  await chmod(folder, 0o755);
  const environment = {
    ...settings,
    DATABASE_URL: "",
    PROVENDER_DATA_DIR: path.join(folder, "data"),
  };
  const service = await startService(
    [PROVENDER_SCRIPT, "serve", "--port", "0", "--no-worker", ...flags],
    environment,
  );

  return {
    ...service,
    query: (text, variables, token) => queryData(service.url, text, variables, token),
    async importFile(name, lines) {
      const file = path.join(folder, name);
      await writeFile(file, lines.join("\n"));
      const env = { ...process.env, ...environment };
      await promisify(execFile)(process.execPath, [PROVENDER_SCRIPT, "import", file], { env });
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
  return `${body}${checkDigitOf(body)}`;
}
