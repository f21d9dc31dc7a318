import type { FileHandle } from "node:fs/promises";
import type { FileContents, ReadOptions } from "../rows.ts";
import type { Bytes } from "../streams/bytes.ts";
import type { ZipMember } from "../streams/zip.ts";

/** A format that is known by its first bytes, and is read from a file on disk. */
export interface BinaryFormat {
  kind: "binary";
  /** The bytes that the file starts with, as Latin-1. */
  signature: string;
  read: (file: FileHandle, options: ReadOptions) => Promise<FileContents>;
}

/** A format that is a zip archive, and is known by the name of one member. */
export interface ZipFormat {
  kind: "zip";
  member: string;
  read: (members: ZipMember[], options: ReadOptions) => Promise<FileContents>;
}

/** A text format. `start` is the beginning of the text, and `blocks` is all of it as UTF-8. */
export interface TextFormat {
  kind: "text";
  /** Gives undefined, without touching `blocks`, if the text is not in this format. */
  read: (start: string, blocks: Bytes, options: ReadOptions) => Promise<FileContents> | undefined;
}

/** Turns a file into a table or into records, and hands them to `readTable` or `readRecords`. */
export type FileFormat = BinaryFormat | ZipFormat | TextFormat;
