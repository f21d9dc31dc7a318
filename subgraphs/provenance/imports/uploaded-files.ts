// Uploads wait in temporary files. One that was previewed is kept for a while, so that a change to
// its mapping need not send it again. That is only a cache: a client that misses it sends the file.
import { createHash, randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { HttpError } from "../../../lib/platform/index.ts";
import type { ImportSource } from "./import-source.ts";

/** Larger files are for `provender import`, which needs no copy of them. */
const MAX_UPLOAD_BYTES = 1024 ** 3;
const CHUNK_BYTES = 256 * 1024;
const MAX_KEPT_UPLOADS = 4;
const KEEP_MS = 30 * 60_000;

/** The file is closed when the last of its users has disposed of it. */
export interface Upload extends AsyncDisposable {
  id: string;
  read: () => Omit<ImportSource, "name">;
  /** Counts one more user. */
  share: () => Upload;
}

interface KeptUpload {
  upload: Upload;
  timer: NodeJS.Timeout;
}

/** Each user's latest upload, the one that has waited longest first. */
const keptByUser = new Map<string, KeptUpload>();

async function* bytesOf(file: FileHandle): AsyncIterable<Uint8Array> {
  for (let position = 0; ;) {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(CHUNK_BYTES), position });
    if (bytesRead === 0) {
      return;
    }
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

function uploadOf(file: FileHandle, size: number, version: string): Upload {
  let users = 1;
  const upload: Upload = {
    id: randomUUID(),
    read: () => ({ bytes: bytesOf(file), size, version }),
    share() {
      users++;
      return upload;
    },
    async [Symbol.asyncDispose]() {
      if (--users === 0) {
        await file.close();
      }
    },
  };
  return upload;
}

/** The whole body is stored first, so that a slow import cannot make the upload time out. */
export async function receiveUpload(request: IncomingMessage): Promise<Upload> {
  const tooLarge = new HttpError(
    413,
    "BAD_REQUEST",
    "An upload may have 1 GiB; use provender import.",
  );
  if (Number(request.headers["content-length"]) > MAX_UPLOAD_BYTES) {
    throw tooLarge;
  }
  await using cleanup = new AsyncDisposableStack();
  const name = path.join(tmpdir(), `provender-upload-${randomUUID()}`);
  const file = cleanup.use(await open(name, "wx+", 0o600));
  // Once unlinked, the file is freed when it is closed, even if the process is killed.
  await rm(name);
  const hash = createHash("sha256");
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > MAX_UPLOAD_BYTES) {
      throw tooLarge;
    }
    hash.update(chunk);
    await file.appendFile(chunk);
  }
  cleanup.move();
  return uploadOf(file, size, hash.digest("base64url"));
}

function dropKeptUpload(userId: string): void {
  const kept = keptByUser.get(userId);
  keptByUser.delete(userId);
  clearTimeout(kept?.timer);
  // Closing a nameless file can lose nothing.
  kept?.upload[Symbol.asyncDispose]().then(undefined, () => {});
}

export function keepUpload(userId: string, upload: Upload): void {
  const shared = upload.share();
  dropKeptUpload(userId);
  const timer = setTimeout(() => dropKeptUpload(userId), KEEP_MS).unref();
  keptByUser.set(userId, { upload: shared, timer });
  [...keptByUser.keys()].slice(0, -MAX_KEPT_UPLOADS).forEach(dropKeptUpload);
}

export function requireKeptUpload(userId: string, id: string): Upload {
  const upload = keptByUser.get(userId)?.upload;
  if (upload?.id !== id) {
    throw new HttpError(410, "UPLOAD_GONE", "The upload is no longer here. Send the file again.");
  }
  return upload.share();
}
