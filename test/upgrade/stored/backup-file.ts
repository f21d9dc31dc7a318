import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

const SIGNATURE = "Provender backup 1\n";

export interface Table {
  schema: string;
  name: string;
  columns: string[];
  /** Each cell is in the text form of `COPY`. */
  rows: string[][];
}

export interface Backup {
  tables: Table[];
  sequences: { schema: string; name: string; value: string }[];
}

export function parseCopyText(text: string): string[][] {
  const lines = text.split("\n").slice(0, -1);
  return lines.map((line) => line.split("\t"));
}

/** A part is a run of frames, each a length in four bytes and that many bytes. An empty one ends it. */
function* partsOf(bytes: Buffer): Iterable<string> {
  let frames: Buffer[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const length = bytes.readUInt32BE(offset);
    frames.push(bytes.subarray(offset + 4, offset + 4 + length));
    offset += 4 + length;
    if (length === 0) {
      yield Buffer.concat(frames).toString();
      frames = [];
    }
  }
}

/** Does not use the product's reader, so that a fault in that one cannot hide itself. */
export function readBackup(file: string): Backup {
  const bytes = gunzipSync(readFileSync(file));
  if (bytes.toString("utf8", 0, SIGNATURE.length) !== SIGNATURE) {
    throw new Error(`${file} has a new format; teach it to ${import.meta.filename}.`);
  }
  const [manifest = "", ...contents] = partsOf(bytes.subarray(SIGNATURE.length));
  const { tables, sequences }: Backup = JSON.parse(manifest);
  return {
    tables: tables.map((table, index) => ({
      ...table,
      rows: parseCopyText(contents[index] ?? ""),
    })),
    sequences,
  };
}
