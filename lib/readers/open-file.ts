import { UserFacingError } from "../base/index.ts";
import { FILE_FORMATS } from "./formats/index.ts";
import { citeAll } from "./layouts/plain/layout.ts";
import type { ByteSource, Contents, OpenFile, ReadOptions, Row } from "./rows.ts";
import { type Bytes, gunzip, inBlocks, startsWith, withHead } from "./streams/bytes.ts";
import { encodingNamed, markedEncoding, toUtf8 } from "./streams/encoding.ts";
import { localFile } from "./streams/local-file.ts";
import { zipMembers } from "./streams/zip.ts";

/** A download may gzip what was packed already, but nothing real is packed more often. */
const MOST_LAYERS = 2;

const UNREAD_KINDS: [magic: string, advice: string][] = [
  ["\xd0\xcf\x11\xe0", "an old Excel workbook, or one with a password. Save it as xlsx or CSV"],
  ["%PDF-", "a PDF. Export the table as xlsx or CSV"],
  ["\xff\xfe\0\0", "in UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32. Save it as UTF-8"],
  ["\xfd7zXZ", "packed with xz. Unpack it first"],
  ["\x28\xb5\x2f\xfd", "packed with zstd. Unpack it first"],
  ["7z\xbc\xaf", "packed with 7-Zip. Unpack it first"],
];

interface Opening {
  options: ReadOptions;
  cleanup: AsyncDisposableStack;
  /** How many times the bytes have been unpacked. */
  layers: number;
}

function requireTable(start: string): void {
  const controls = start.match(/[^\P{Cc}\s\u0080-\u009f]/gu)?.length ?? 0;
  if (controls > 2 && controls > start.length / 50) {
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

async function readText(head: Buffer, raw: Bytes, options: ReadOptions): Promise<Contents> {
  const encoding = markedEncoding(head) ?? options.encoding;
  // Enough to tell the format by, as that rests on ASCII alone.
  const start = new TextDecoder(encoding).decode(head);
  requireTable(start.slice(0, 4096));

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

async function readZip(
  blocks: Bytes,
  path: string | undefined,
  opening: Opening,
): Promise<Contents> {
  const members = await zipMembers(await localFile(blocks, path, opening.cleanup));
  const names = members.map(({ name }) => name);
  for (const format of FILE_FORMATS) {
    if (format.kind === "zip" && names.includes(format.member)) {
      return format.read(members, opening.options);
    }
  }
  if (
    names.some((name) => /^(?:content\.xml|xl\/workbook\.bin|Index\/Document\.iwa)$/.test(name))
  ) {
    throw new UserFacingError(
      "The file is a kind of spreadsheet that is not read. Save it as xlsx or CSV.",
    );
  }
  const [only] = members;
  if (!only || members.length > 1) {
    const held = only ? citeAll(names) : "nothing";
    throw new UserFacingError(
      `The zip file holds ${held}. Unpack it and import one file at a time.`,
    );
  }
  return { progress: only.progress, ...(await readUnpacked(only.read(), opening)) };
}

function readUnpacked(bytes: Bytes, opening: Opening): Promise<Contents> {
  if (opening.layers >= MOST_LAYERS) {
    throw new UserFacingError(
      `The file is packed more than ${MOST_LAYERS} times over. Unpack it first.`,
    );
  }
  return read({ bytes }, { ...opening, layers: opening.layers + 1 });
}

async function read({ bytes, path }: ByteSource, opening: Opening): Promise<Contents> {
  const { options, cleanup } = opening;
  const source = inBlocks(bytes);
  // Not awaited: a stalled download would hold the call up until its next byte.
  cleanup.defer(() => void source.return().catch(() => {}));
  const { head, blocks } = await withHead(source);

  if (startsWith(head, "\x1f\x8b")) {
    return readUnpacked(gunzip(blocks, cleanup), opening);
  }
  if (startsWith(head, "PK\x03\x04") || startsWith(head, "PK\x05\x06")) {
    return readZip(blocks, path, opening);
  }
  for (const format of FILE_FORMATS) {
    if (format.kind === "binary" && startsWith(head, format.signature)) {
      return format.read(await localFile(blocks, path, cleanup), options);
    }
  }
  const unread = UNREAD_KINDS.find(([magic]) => startsWith(head, magic));
  if (unread) {
    throw new UserFacingError(`The file is ${unread[1]}.`);
  }
  return readText(head, blocks, options);
}

async function* thenRelease(
  rows: AsyncIterable<Row>,
  held: AsyncDisposableStack,
): AsyncIterable<Row> {
  try {
    yield* rows;
  } finally {
    await held.disposeAsync();
  }
}

/** Tells the format from the content. Throws a `UserFacingError` for a file that cannot be read at all. */
export async function openFile(input: ByteSource, options: ReadOptions): Promise<OpenFile> {
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  await using cleanup = new AsyncDisposableStack();
  const contents = await read(input, { options: { ...options, encoding }, cleanup, layers: 0 });
  const held = cleanup.move();
  return {
    ...contents,
    rows: thenRelease(contents.rows, held),
    [Symbol.asyncDispose]: () => held.disposeAsync(),
  };
}
