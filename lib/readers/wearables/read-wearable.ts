import { UserFacingError } from "../../base/index.ts";
import { MIB } from "../limits.ts";
import type { ByteSource } from "../rows.ts";
import { type ArchiveMember, fileNameOf, folderMembers } from "../streams/archive.ts";
import { peekFirstBlock, toFixedBlocks } from "../streams/bytes.ts";
import { openText } from "../streams/read-lines.ts";
import { openSeekableFile } from "../streams/seekable-file.ts";
import { isZip, zipMembers } from "../streams/zip.ts";
import type { WearableLayout } from "./layout.ts";
import { WEARABLE_LAYOUTS } from "./layouts/index.ts";
import { readWearableRows, type WearableBatch, type WearableRowOptions } from "./read-rows.ts";

export type { Measurement } from "./read-rows.ts";

export interface WearableOptions extends WearableRowOptions {
  encoding?: string;
  /** The most bytes to read from a zip file or folder, once unpacked. */
  maxUnpackedBytes?: number;
}

export interface WearableFileBatch extends WearableBatch {
  /** The layout's name. Absent if the batch only says why a member cannot be read. */
  format?: string;
  /** The member of the zip file or folder that the rows are from. */
  member?: string;
}

const UNKNOWN_FILE =
  "the file is not one of Fitbit's or Google Fit's: it needs a column such as Date, ActivityHour " +
  "or Time, and Step count, TotalSteps or Value. Products and prices are imported without --user.";

const UNKNOWN_ARCHIVE =
  "it holds no steps or heart rates of Fitbit or Google Fit, such as steps-2026-03-14.json or " +
  "Daily activity metrics.csv. An export in several parts may have them in another.";

/** Returns whether one of the layouts matched. */
async function* readFile(
  bytes: ByteSource["bytes"],
  name: string,
  layouts: readonly WearableLayout[],
  options: WearableOptions,
): AsyncGenerator<WearableFileBatch, boolean> {
  await using cleanup = new AsyncDisposableStack();
  const text = {
    ...(await openText(bytes, options.encoding, cleanup)),
    fileName: fileNameOf(name),
  };
  for (const layout of layouts) {
    const table = layout.read(text);
    if (table) {
      for await (const batch of readWearableRows(table, options)) {
        yield { ...batch, format: layout.name };
      }
      return true;
    }
  }
  return false;
}

async function* readOnlyFile(
  bytes: ByteSource["bytes"],
  name: string,
  options: WearableOptions,
): AsyncIterable<WearableFileBatch> {
  if (!(yield* readFile(bytes, name, WEARABLE_LAYOUTS, options))) {
    throw new UserFacingError(UNKNOWN_FILE);
  }
}

/** A member that cannot be read is a problem of its own, and the others are still read. */
async function* readMember(
  { name, read }: ArchiveMember,
  options: WearableOptions,
): AsyncIterable<WearableFileBatch> {
  try {
    for await (const batch of readFile(read(), name, layoutsAt(name), options)) {
      yield { ...batch, member: name };
    }
  } catch (error) {
    if (!(error instanceof UserFacingError)) {
      throw error;
    }
    const problems = [{ line: 0, message: error.message }];
    yield { member: name, measurements: [], problems, skipped: 0, empty: 0 };
  }
}

function layoutsAt(name: string): WearableLayout[] {
  return WEARABLE_LAYOUTS.filter(({ paths }) => paths.test(name));
}

async function* readArchive(
  members: ArchiveMember[],
  options: WearableOptions,
): AsyncIterable<WearableFileBatch> {
  if (members.some(({ name }) => name === "xl/workbook.xml")) {
    throw new UserFacingError("The file is a workbook. Save it as CSV.");
  }
  const wanted = members.filter(({ name }) => members.length === 1 || layoutsAt(name).length > 0);
  const { maxUnpackedBytes = Infinity } = options;
  if (wanted.reduce((total, { size }) => total + size, 0) > maxUnpackedBytes) {
    throw new UserFacingError(
      `its readings unpack to more than the limit of ${maxUnpackedBytes / MIB} MiB. Zip them a year at a time.`,
    );
  }
  let isEmpty = true;
  for (const member of wanted) {
    const batches =
      members.length === 1
        ? readOnlyFile(member.read(), member.name, options)
        : readMember(member, options);
    for await (const batch of batches) {
      isEmpty = false;
      yield batch;
    }
  }
  if (isEmpty) {
    throw new UserFacingError(UNKNOWN_ARCHIVE);
  }
}

/**
 * Reads a wearable's file, or those in a zip file or folder, one after another. Throws a
 * `UserFacingError` before the first batch if nothing can be read.
 */
export async function* readWearable(
  { bytes, path, isFolder, name = "" }: ByteSource & { name?: string },
  options: WearableOptions,
): AsyncIterable<WearableFileBatch> {
  if (isFolder && path !== undefined) {
    yield* readArchive(await folderMembers(path), options);
    return;
  }
  await using cleanup = new AsyncDisposableStack();
  const source = toFixedBlocks(bytes);
  cleanup.defer(() => void source.return().catch(() => {}));
  const { head, blocks } = await peekFirstBlock(source);
  yield* isZip(head)
    ? readArchive(await zipMembers(await openSeekableFile(blocks, path, cleanup)), options)
    : readOnlyFile(blocks, name, options);
}
