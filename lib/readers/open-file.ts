import { UserFacingError } from "../base/index.ts";
import { FILE_FORMATS } from "./formats/index.ts";
import { openPricesMemberOf } from "./layouts/open-prices/archive.ts";
import { quoteList } from "./quote-list.ts";
import type { ByteSource, FileContents, OpenFile, ReadContext, ReadOptions, Row } from "./rows.ts";
import { type ArchiveMember, fileNameOf, folderMembers, stoppable } from "./streams/archive.ts";
import { type Bytes, gunzip, peekFirstBlock, startsWith, toFixedBlocks } from "./streams/bytes.ts";
import { detectUnicodeEncoding, standardEncodingName, toUtf8 } from "./streams/encoding.ts";
import { openSeekableFile } from "./streams/seekable-file.ts";
import { isZip, zipMembers } from "./streams/zip.ts";

/** A download may gzip an already compressed file, but no real file has more layers than that. */
const MAX_COMPRESSION_LAYERS = 2;

const UNSUPPORTED_FORMATS: [magic: string, advice: string][] = [
  ["\xd0\xcf\x11\xe0", "an old Excel workbook, or one with a password. Save it as xlsx or CSV"],
  ["%PDF-", "a PDF. Export the table as xlsx or CSV"],
  ["\xff\xfe\0\0", "in UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32. Save it as UTF-8"],
  ["\xfd7zXZ", "packed with xz. Unpack it first"],
  ["\x28\xb5\x2f\xfd", "packed with zstd. Unpack it first"],
  ["7z\xbc\xaf", "packed with 7-Zip. Unpack it first"],
];

/** A member that identifies an OpenDocument, binary Excel or Numbers spreadsheet. */
const UNSUPPORTED_SPREADSHEET_MEMBER = /^(?:content\.xml|xl\/workbook\.bin|Index\/Document\.iwa)$/;

interface OpenContext {
  options: ReadContext;
  signal: AbortSignal | undefined;
  cleanup: AsyncDisposableStack;
  /** How many times the bytes have been unpacked. */
  layers: number;
}

function rejectUnsupportedText(start: string): void {
  const controlCount = start.match(/[^\P{Cc}\s\u0080-\u009f]/gu)?.length ?? 0;
  if (controlCount > 2 && controlCount > start.length / 50) {
    throw new UserFacingError("The file is binary, and is not xlsx, Parquet, gzip or zip.");
  }
  if (/^\s*<(?:!--|!doctype html|html|head|body|table|meta|title|h1|div)/i.test(start)) {
    throw new UserFacingError(
      "The file is an HTML page, not data. A download may have given an error page.",
    );
  }
  if (/^(?:```|\/\/).*[\r\n]+[[{] *[\r\n]/.test(start)) {
    throw new UserFacingError(
      "The JSON has a comment or a code fence on its first line. Remove it.",
    );
  }
  if (/^\s*<\?xml/.test(start)) {
    throw new UserFacingError(
      "The file is XML or HTML, which is not read. Save it as xlsx or CSV.",
    );
  }
}

async function readText(head: Buffer, raw: Bytes, options: ReadContext): Promise<FileContents> {
  const encoding = detectUnicodeEncoding(head) ?? options.encoding;
  // The encoding may still be unknown here, but format detection depends only on ASCII.
  const start = new TextDecoder(encoding).decode(head);
  rejectUnsupportedText(start.slice(0, 4096));

  const warnings: string[] = [];
  const blocks = toUtf8(raw, encoding, warnings);
  for (const format of FILE_FORMATS) {
    const contents = format.kind === "text" && (await format.read(start, blocks, options));
    if (contents) {
      warnings.push(...contents.warnings);
      return { ...contents, warnings };
    }
  }
  throw new Error("The list of file formats lacks CSV, which reads any text.");
}

async function readArchive(
  kind: "zip file" | "folder",
  listed: ArchiveMember[],
  context: OpenContext,
): Promise<FileContents> {
  const members = listed.map((member) => stoppable(member, context.signal));
  const names = members.map(({ name }) => name);
  for (const format of FILE_FORMATS) {
    if (format.kind === "archive" && format.matches(names)) {
      return format.read(members, context.options);
    }
  }
  if (names.some((name) => UNSUPPORTED_SPREADSHEET_MEMBER.test(name))) {
    throw new UserFacingError(
      "The file is a kind of spreadsheet that is not read. Save it as xlsx or CSV.",
    );
  }
  const main = members.length === 1 ? members[0] : openPricesMemberOf(members);
  if (!main) {
    const listing = members.length > 0 ? quoteList(names) : "nothing";
    const advice = kind === "folder" ? "Import" : "Unpack it and import";
    throw new UserFacingError(`The ${kind} holds ${listing}. ${advice} one file at a time.`);
  }
  async function openSibling(name: string): Promise<ByteSource | undefined> {
    const member = members.find((each) => fileNameOf(each.name) === name);
    return member ? { bytes: member.read() } : context.options.openSibling?.(name);
  }
  const options = { ...context.options, openSibling };
  return { progress: main.progress, ...(await readUnpacked(main.read(), { ...context, options })) };
}

function readUnpacked(bytes: Bytes, context: OpenContext): Promise<FileContents> {
  if (context.layers >= MAX_COMPRESSION_LAYERS) {
    throw new UserFacingError(
      `The file is packed more than ${MAX_COMPRESSION_LAYERS} times over. Unpack it first.`,
    );
  }
  return read({ bytes }, { ...context, layers: context.layers + 1 });
}

async function read({ bytes, path }: ByteSource, context: OpenContext): Promise<FileContents> {
  const { options, cleanup } = context;
  const source = toFixedBlocks(bytes);
  // This is not awaited, because a stalled download would block the call until its next byte.
  cleanup.defer(() => void source.return().catch(() => {}));
  const { head, blocks } = await peekFirstBlock(source);

  if (startsWith(head, "\x1f\x8b")) {
    return readUnpacked(gunzip(blocks, cleanup), context);
  }
  if (isZip(head)) {
    const members = await zipMembers(await openSeekableFile(blocks, path, cleanup));
    return readArchive("zip file", members, context);
  }
  for (const format of FILE_FORMATS) {
    if (format.kind === "binary" && startsWith(head, format.signature)) {
      return format.read(await openSeekableFile(blocks, path, cleanup), options);
    }
  }
  const unsupported = UNSUPPORTED_FORMATS.find(([magic]) => startsWith(head, magic));
  if (unsupported) {
    throw new UserFacingError(`The file is ${unsupported[1]}.`);
  }
  return readText(head, blocks, options);
}

async function* disposeAfterRows(
  rows: AsyncIterable<Row>,
  resources: AsyncDisposableStack,
): AsyncIterable<Row> {
  try {
    yield* rows;
  } finally {
    await resources.disposeAsync();
  }
}

/**
 * Opens a file, detecting its format from its content. Throws a `UserFacingError` if the file
 * cannot be read at all.
 */
export async function openFile(input: ByteSource, options: ReadOptions): Promise<OpenFile> {
  const encoding =
    options.encoding === undefined ? undefined : standardEncodingName(options.encoding);
  await using cleanup = new AsyncDisposableStack();
  const { path, isFolder, openSibling, signal } = input;
  const context = { options: { ...options, encoding, openSibling }, signal, cleanup, layers: 0 };
  const contents =
    isFolder && path !== undefined
      ? await readArchive("folder", await folderMembers(path), context)
      : await read(input, context);
  const resources = cleanup.move();
  return {
    ...contents,
    rows: disposeAfterRows(contents.rows, resources),
    [Symbol.asyncDispose]: () => resources.disposeAsync(),
  };
}
