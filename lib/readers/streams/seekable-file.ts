import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import type { Bytes } from "./bytes.ts";

/** Opens an empty file with no name, which is freed when it is closed or the process is killed. */
export async function openTemporaryFile(): Promise<FileHandle> {
  const name = path.join(tmpdir(), `provender-import-${randomUUID()}`);
  const file = await open(name, "wx+", 0o600);
  await rm(name);
  return file;
}

/** Opens the bytes for random access: the file at `knownPath`, or else a temporary copy. */
export async function openSeekableFile(
  blocks: Bytes,
  knownPath: string | undefined,
  cleanup: AsyncDisposableStack,
): Promise<FileHandle> {
  if (knownPath !== undefined) {
    const original = cleanup.use(await open(knownPath));
    if ((await original.stat()).isFile()) {
      return original;
    }
  }

  const copy = cleanup.use(await openTemporaryFile());
  await writeFile(copy, blocks);
  return copy;
}
