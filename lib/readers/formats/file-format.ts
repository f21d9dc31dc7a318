import type { FileHandle } from "node:fs/promises";
import type { FileContents, ReadContext } from "../rows.ts";
import type { ArchiveMember } from "../streams/archive.ts";
import type { Bytes } from "../streams/bytes.ts";

/** A format that is known by its first bytes, and is read from a file on disk. */
export interface BinaryFormat {
  kind: "binary";
  /** The bytes that the file starts with, as Latin-1. */
  signature: string;
  read: (file: FileHandle, context: ReadContext) => Promise<FileContents>;
}

/** A format that is a zip file or a folder, and is known by the names of its members. */
export interface ArchiveFormat {
  kind: "archive";
  matches: (names: string[]) => boolean;
  read: (members: ArchiveMember[], context: ReadContext) => Promise<FileContents>;
}

/** A text format. `start` is the beginning of the text, and `blocks` is all of it as UTF-8. */
export interface TextFormat {
  kind: "text";
  /** Gives undefined, without touching `blocks`, if the text is not in this format. */
  read: (start: string, blocks: Bytes, context: ReadContext) => Promise<FileContents> | undefined;
}

/** Turns a file into a table or into records, and hands them to `readTable` or `readRecords`. */
export type FileFormat = BinaryFormat | ArchiveFormat | TextFormat;
