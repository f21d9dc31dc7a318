import type { FileHandle } from "node:fs/promises";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { errorMessageOf, quote, UserFacingError } from "../../base/index.ts";
import { TOO_PACKED, unpacksTooFar } from "../limits.ts";
import { type Bytes, Damage } from "./bytes.ts";

const MOST_MEMBERS = 10_000;

export interface ZipMember {
  name: string;
  /** Unpacked. */
  size: number;
  read: () => Bytes;
  /** How much of the latest `read` is done, from 0 to 1. */
  progress: () => number;
}

function damage(error: unknown): UserFacingError {
  return error instanceof UserFacingError
    ? error
    : new Damage(
        `The workbook or zip file is cut short or damaged: ${quote(errorMessageOf(error))}.`,
      );
}

function memberOf(zip: yauzl.ZipFile, entry: yauzl.Entry): ZipMember {
  let done = 0;

  async function* read(): Bytes {
    if (entry.isEncrypted()) {
      throw new UserFacingError("The zip file has a password. Unpack it first.");
    }
    // yauzl stops a member that outgrows the size that it declares.
    if (unpacksTooFar(Math.min(entry.compressedSize, zip.fileSize), entry.uncompressedSize)) {
      throw new UserFacingError(`The workbook or zip file ${TOO_PACKED}.`);
    }
    let checksum = 0;
    done = 0;
    try {
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as Bytes) {
        checksum = crc32(chunk, checksum);
        done += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw damage(error);
    }
    if (checksum !== entry.crc32) {
      throw damage(`${entry.fileName} fails its checksum`);
    }
  }

  const size = entry.uncompressedSize;
  return { name: entry.fileName, size, read, progress: () => (size > 0 ? done / size : 1) };
}

/** The files in an archive, without folders and what macOS adds. The caller closes `file`. */
export async function zipMembers(file: FileHandle): Promise<ZipMember[]> {
  try {
    const zip = await yauzl.fromFdPromise(file.fd, { autoClose: false });
    if (zip.entryCount > MOST_MEMBERS) {
      throw new UserFacingError(`The zip file holds more than the limit of ${MOST_MEMBERS} files.`);
    }
    const members: ZipMember[] = [];
    for await (const entry of zip.eachEntry()) {
      if (!/\/$|^__MACOSX\/|\.DS_Store$/.test(entry.fileName)) {
        members.push(memberOf(zip, entry));
      }
    }
    return members;
  } catch (error) {
    throw damage(error);
  }
}
