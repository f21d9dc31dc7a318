import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { realpath, rename, rm, stat } from "node:fs/promises";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { fileError, UserFacingError } from "../lib/base/index.ts";
import { interruption } from "./interruption.ts";

type Content = AsyncIterable<string | Uint8Array>;

interface Manner {
  isGzipped: boolean;
  mode?: number;
}

function pour(content: Content, output: Writable, { isGzipped }: Manner): Promise<void> {
  const options = { signal: interruption };
  return isGzipped
    ? pipeline(content, createGzip({ level: 3 }), output, options)
    : pipeline(content, output, options);
}

async function replaceFile(file: string, content: Content, manner: Manner): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a pipe is written to, and must not be replaced.
  if (existing && !existing.isFile()) {
    return pour(content, createWriteStream(file), manner);
  }
  const target = existing ? await realpath(file) : file;
  const partial = `${target}.${randomUUID().slice(0, 8)}.partial`;
  try {
    const output = createWriteStream(partial, { flags: "wx", mode: manner.mode, flush: true });
    await pour(content, output, manner);
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Writes a whole file or none: an older one stays until the new one is on disk. `-` is stdout. */
export async function writeOutput(file: string, content: Content, manner: Manner): Promise<void> {
  const name = file === "-" ? "standard output" : file;
  try {
    await (file === "-"
      ? pour(content, process.stdout, manner)
      : replaceFile(file, content, manner));
  } catch (error) {
    if (interruption.aborted) {
      throw new UserFacingError(`writing ${name} was interrupted.`);
    }
    throw error instanceof Error && "syscall" in error ? fileError("write", name, error) : error;
  }
}
