import { createReadStream } from "node:fs";
import { opendir, stat } from "node:fs/promises";
import path from "node:path";
import { fileError, UserFacingError } from "../../base/index.ts";
import { LIMITS } from "../limits.ts";
import type { Bytes } from "./bytes.ts";

/** A file in a zip file or in a folder. */
export interface ArchiveMember {
  /** Its path within the archive, with slashes. */
  name: string;
  /** The uncompressed size in bytes. */
  size: number;
  read: () => Bytes;
  /** How much of the latest `read` is done, from 0 to 1. */
  progress: () => number;
}

/** Folders and macOS metadata. */
export const NOT_A_MEMBER = /\/$|^__MACOSX\/|\.DS_Store$/;

export const TOO_MANY_MEMBERS = `holds more than the limit of ${LIMITS.archiveMembers} files`;

/** A member's name without its folders, in lower case. */
export function fileNameOf(name: string): string {
  return path.posix.basename(name).toLowerCase();
}

function fileMember(file: string, name: string, size: number): ArchiveMember {
  let bytesRead = 0;
  async function* read(): Bytes {
    bytesRead = 0;
    try {
      for await (const chunk of createReadStream(file) as Bytes) {
        bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw fileError("read", file, error);
    }
  }
  return { name, size, read, progress: () => (size > 0 ? bytesRead / size : 1) };
}

/** Lists the files in a folder and below it, by name. Links are not followed. */
export async function folderMembers(folder: string): Promise<(ArchiveMember & { time: Date })[]> {
  const members: (ArchiveMember & { time: Date })[] = [];
  try {
    for await (const entry of await opendir(folder, { recursive: true })) {
      const file = path.join(entry.parentPath, entry.name);
      const name = path.relative(folder, file).replaceAll(path.sep, "/");
      if (entry.isFile() && !NOT_A_MEMBER.test(name)) {
        const { size, mtime } = await stat(file);
        members.push({ ...fileMember(file, name, size), time: mtime });
      }
      if (members.length > LIMITS.archiveMembers) {
        throw new UserFacingError(`The folder ${TOO_MANY_MEMBERS}.`);
      }
    }
  } catch (error) {
    throw error instanceof UserFacingError ? error : fileError("read", folder, error);
  }
  return members.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Lets a signal stop the reading of a member, since a reader may take minutes to give a row. */
export function stoppable(member: ArchiveMember, signal: AbortSignal | undefined): ArchiveMember {
  async function* read(): Bytes {
    for await (const chunk of member.read()) {
      if (signal?.aborted) {
        throw new UserFacingError("The import was interrupted.");
      }
      yield chunk;
    }
  }
  return { ...member, read };
}
