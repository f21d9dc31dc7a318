import path from "node:path";

/** The environment for Next, Prisma and TypeScript: this Node first, and no calls to outside hosts. */
export const TOOL_ENVIRONMENT: NodeJS.ProcessEnv = {
  ...process.env,
  PATH: [path.dirname(process.execPath), process.env["PATH"]].join(path.delimiter),
  CHECKPOINT_DISABLE: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  // Generating a client does not use the engine, but Prisma downloads it unless one is named.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};
