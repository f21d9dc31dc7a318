import { pipeline, Readable } from "node:stream";
import { buffer, text } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../lib/base/index.ts";

/**
 * A backup is one gzip stream: this line, the manifest, and then each of the manifest's tables in
 * the text format of `COPY`. Each part is a sequence of frames that ends with an empty frame. A
 * frame is a four-byte length followed by that many bytes. The gzip checksum covers everything.
 */
export const SIGNATURE = "Provender backup 1\n";

const MANIFEST = z.object({
  createdAt: z.iso.datetime(),
  /** The migrations that had been applied, in order. They define the tables' structure. */
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ schema: z.string(), name: z.string(), columns: z.array(z.string()) })),
  /** Partitions are created at run time, not by migrations. Their rows are in the parent's part. */
  partitions: z
    .array(
      z.object({
        schema: z.string(),
        name: z.string(),
        parent: z.string(),
        bounds: z.string().regex(/^FOR VALUES FROM \('[\d :+-]+'\) TO \('[\d :+-]+'\)$/),
      }),
    )
    .default([]),
  sequences: z.array(z.object({ schema: z.string(), name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof MANIFEST>;

export async function* toFrames(part: AsyncIterable<Buffer> | Buffer[]): AsyncIterable<Buffer> {
  for await (const chunk of part) {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(chunk.length);
    if (chunk.length > 0) {
      yield* [length, chunk];
    }
  }
  yield Buffer.alloc(4);
}

export interface BackupReader {
  manifest: Manifest;
  /** The rows of the manifest's next table. */
  nextPart: () => AsyncIterable<Buffer>;
  /** Checks that the file ends here, and that its checksum is right. */
  finish: () => Promise<void>;
}

const TRUNCATED_MESSAGE = "the backup is cut short; copy it again.";
const NOT_A_BACKUP_MESSAGE = "the file is not a Provender backup.";
export const DAMAGED_MESSAGE = "the backup is damaged";

async function* decompress(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer, void> {
  const output = createGunzip({ chunkSize: 256 * 1024 });
  // A failure anywhere in the pipeline also destroys `output`, and so surfaces below.
  pipeline(Readable.from(bytes), output, () => {});
  try {
    yield* output as AsyncIterable<Buffer>;
  } catch (error) {
    if (!errorCodeOf(error)?.startsWith("Z_")) {
      throw error;
    }
    if (errorMessageOf(error) === "incorrect header check") {
      throw new UserFacingError(NOT_A_BACKUP_MESSAGE);
    }
    const isTruncated = errorCodeOf(error) === "Z_BUF_ERROR";
    throw new UserFacingError(
      isTruncated ? TRUNCATED_MESSAGE : `${DAMAGED_MESSAGE}; copy it again.`,
    );
  }
}

export async function readBackup(bytes: AsyncIterable<Uint8Array>): Promise<BackupReader> {
  const chunks = decompress(bytes);
  let buffered: Buffer = Buffer.alloc(0);

  async function hasMore(): Promise<boolean> {
    if (buffered.length === 0) {
      buffered = (await chunks.next()).value ?? buffered;
    }
    return buffered.length > 0;
  }

  async function* readBytes(
    length: number,
    truncatedMessage = TRUNCATED_MESSAGE,
  ): AsyncIterable<Buffer> {
    for (let remaining = length; remaining > 0;) {
      if (!(await hasMore())) {
        throw new UserFacingError(truncatedMessage);
      }
      const piece = buffered.subarray(0, remaining);
      buffered = buffered.subarray(piece.length);
      remaining -= piece.length;
      yield piece;
    }
  }

  async function nextLength(): Promise<number> {
    return (await buffer(readBytes(4))).readUInt32BE();
  }

  async function* nextPart(): AsyncIterable<Buffer> {
    for (let length; (length = await nextLength()) > 0;) {
      yield* readBytes(length);
    }
  }

  async function finish(): Promise<void> {
    if (await hasMore()) {
      throw new UserFacingError(`${DAMAGED_MESSAGE}: it goes on after its last table.`);
    }
  }

  const signature = await text(readBytes(SIGNATURE.length, NOT_A_BACKUP_MESSAGE));
  if (signature !== SIGNATURE) {
    const isNewer = /^Provender backup \d/.test(signature);
    throw new UserFacingError(
      isNewer ? "the backup has a newer format; use a newer Provender." : NOT_A_BACKUP_MESSAGE,
    );
  }
  const manifestJson = await text(nextPart());
  try {
    return { manifest: MANIFEST.parse(JSON.parse(manifestJson)), nextPart, finish };
  } catch {
    throw new UserFacingError(`${DAMAGED_MESSAGE}: its list of tables cannot be read.`);
  }
}
