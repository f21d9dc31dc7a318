import type { FileHandle } from "node:fs/promises";
import { crc32 } from "node:zlib";
import yauzl from "yauzl";
import { errorMessageOf, quote, UserFacingError } from "../../base/index.ts";
import { exceedsUnpackLimit, LIMITS, TOO_COMPRESSED } from "../limits.ts";
import { type ArchiveMember, NOT_A_MEMBER, TOO_MANY_MEMBERS } from "./archive.ts";
import { type Bytes, DecodeError, startsWith } from "./bytes.ts";

export function isZip(head: Buffer): boolean {
  return startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06");
}

function toZipError(error: unknown): UserFacingError {
  return error instanceof UserFacingError
    ? error
    : new DecodeError(
        `The workbook or zip file is cut short or damaged: ${quote(errorMessageOf(error))}.`,
      );
}

function memberOf(zip: yauzl.ZipFile, entry: yauzl.Entry): ArchiveMember {
  let bytesRead = 0;

  async function* read(): Bytes {
    if (entry.isEncrypted()) {
      throw new UserFacingError("The zip file has a password. Unpack it first.");
    }
    // yauzl stops a member that outgrows the size that it declares.
    if (exceedsUnpackLimit(Math.min(entry.compressedSize, zip.fileSize), entry.uncompressedSize)) {
      throw new UserFacingError(`The workbook or zip file ${TOO_COMPRESSED}.`);
    }
    let checksum = 0;
    bytesRead = 0;
    try {
      for await (const chunk of (await zip.openReadStreamPromise(entry)) as Bytes) {
        checksum = crc32(chunk, checksum);
        bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw toZipError(error);
    }
    if (checksum !== entry.crc32) {
      throw toZipError(`${entry.fileName} fails its checksum`);
    }
  }

  const size = entry.uncompressedSize;
  return { name: entry.fileName, size, read, progress: () => (size > 0 ? bytesRead / size : 1) };
}

/** Lists the files in an archive, without folders and macOS metadata. The caller closes `file`. */
export async function zipMembers(file: FileHandle): Promise<ArchiveMember[]> {
  try {
    const zip = await yauzl.fromFdPromise(file.fd, { autoClose: false });
    if (zip.entryCount > LIMITS.archiveMembers) {
      throw new UserFacingError(`The zip file ${TOO_MANY_MEMBERS}.`);
    }
    const members: ArchiveMember[] = [];
    for await (const entry of zip.eachEntry()) {
      if (!NOT_A_MEMBER.test(entry.fileName)) {
        members.push(memberOf(zip, entry));
      }
    }
    return members;
  } catch (error) {
    throw toZipError(error);
  }
}
