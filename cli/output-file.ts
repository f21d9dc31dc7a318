import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { realpath, rename, rm, stat } from "node:fs/promises";
import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { fileError, UserFacingError } from "../lib/base/index.ts";
import { interruption } from "./interruption.ts";

type Content = AsyncIterable<string | Uint8Array>;

interface OutputOptions {
  isGzipped: boolean;
  mode?: number;
}

function writeToStream(
  content: Content,
  output: Writable,
  { isGzipped }: OutputOptions,
): Promise<void> {
  const signal = interruption;
  return isGzipped
    ? pipeline(content, createGzip({ level: 3 }), output, { signal })
    : pipeline(content, output, { signal });
}

async function replaceFile(file: string, content: Content, options: OutputOptions): Promise<void> {
  const existing = await stat(file).catch(() => undefined);
  // A device or a pipe is written to, and must not be replaced.
  if (existing && !existing.isFile()) {
    return writeToStream(content, createWriteStream(file), options);
  }
  const target = existing ? await realpath(file) : file;
  const partial = `${target}.${randomUUID().slice(0, 8)}.partial`;
  try {
    const output = createWriteStream(partial, { flags: "wx", mode: options.mode, flush: true });
    await writeToStream(content, output, options);
    await rename(partial, target);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Writes a file atomically: an older file stays until the new one is on disk. `-` is stdout. */
export async function writeOutput(
  file: string,
  content: Content,
  options: OutputOptions,
): Promise<void> {
  const name = file === "-" ? "standard output" : file;
  try {
    await (file === "-"
      ? writeToStream(content, process.stdout, options)
      : replaceFile(file, content, options));
  } catch (error) {
    if (interruption.aborted) {
      throw new UserFacingError(`writing ${name} was interrupted.`);
    }
    throw error instanceof Error && "syscall" in error ? fileError("write", name, error) : error;
  }
}
