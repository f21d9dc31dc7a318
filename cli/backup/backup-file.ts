import { pipeline, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { errorCodeOf, errorMessageOf, UserFacingError } from "../../lib/base/index.ts";

/**
 * A backup is one gzip stream: this line, the manifest, and then each of the manifest's tables in
 * the text form of `COPY`. Each part is a run of frames, a length in four bytes and that many
 * bytes, which an empty frame ends. The checksum of gzip covers it all.
 */
export const SIGNATURE = "Provender backup 1\n";

const MANIFEST = z.object({
  createdAt: z.iso.datetime(),
  /** Those that had been applied, in order. They say what the tables looked like. */
  migrations: z.array(z.string()).min(1),
  tables: z.array(z.object({ schema: z.string(), name: z.string(), columns: z.array(z.string()) })),
  /** Made as data comes, so no migration has them. Their rows are among their parent's. */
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

export async function* framed(part: AsyncIterable<Buffer> | Buffer[]): AsyncIterable<Buffer> {
  for await (const chunk of part) {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(chunk.length);
    yield* chunk.length > 0 ? [length, chunk] : [];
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

const CUT_SHORT = "the backup is cut short; copy it again.";
const FOREIGN = "the file is not a Provender backup.";
export const DAMAGED = "the backup is damaged";

async function* unpacked(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer, void> {
  const output = createGunzip({ chunkSize: 256 * 1024 });
  // A failure anywhere in the pipeline also destroys `output`, and so surfaces below.
  pipeline(Readable.from(bytes), output, () => {});
  try {
    yield* output as AsyncIterable<Buffer>;
  } catch (error) {
    if (!errorCodeOf(error)?.startsWith("Z_")) {
      throw error;
    }
    const fault = errorCodeOf(error) === "Z_BUF_ERROR" ? CUT_SHORT : `${DAMAGED}; copy it again.`;
    throw new UserFacingError(errorMessageOf(error) === "incorrect header check" ? FOREIGN : fault);
  }
}

export async function readBackup(bytes: AsyncIterable<Uint8Array>): Promise<BackupReader> {
  const chunks = unpacked(bytes);
  let held: Buffer = Buffer.alloc(0);

  async function hasMore(): Promise<boolean> {
    held = held.length > 0 ? held : ((await chunks.next()).value ?? held);
    return held.length > 0;
  }

  async function* take(length: number, whenShort = CUT_SHORT): AsyncIterable<Buffer> {
    for (let left = length; left > 0;) {
      if (!(await hasMore())) {
        throw new UserFacingError(whenShort);
      }
      const piece = held.subarray(0, left);
      [held, left] = [held.subarray(piece.length), left - piece.length];
      yield piece;
    }
  }

  async function nextLength(): Promise<number> {
    const pieces: Buffer[] = [];
    for await (const piece of take(4)) {
      pieces.push(piece);
    }
    return Buffer.concat(pieces).readUInt32BE();
  }

  async function* nextPart(): AsyncIterable<Buffer> {
    for (let length; (length = await nextLength()) > 0;) {
      yield* take(length);
    }
  }

  async function finish(): Promise<void> {
    if (await hasMore()) {
      throw new UserFacingError(`${DAMAGED}: it goes on after its last table.`);
    }
  }

  const signature = await text(take(SIGNATURE.length, FOREIGN));
  if (signature !== SIGNATURE) {
    const isNewer = /^Provender backup \d/.test(signature);
    throw new UserFacingError(
      isNewer ? "the backup has a newer format; use a newer Provender." : FOREIGN,
    );
  }
  const written = await text(nextPart());
  try {
    return { manifest: MANIFEST.parse(JSON.parse(written)), nextPart, finish };
  } catch {
    throw new UserFacingError(`${DAMAGED}: its list of tables cannot be read.`);
  }
}
