import { TextDecoder } from "node:util";
import { SaxesParser } from "saxes";
import { quote, UserFacingError } from "../../../base/index.ts";
import { LIMITS, TOO_DEEP, TOO_LONG } from "../../limits.ts";
import type { ArchiveMember } from "../../streams/archive.ts";

export type Attributes = Partial<Record<string, string>>;

/** Receives XML elements. Names are given without their namespace prefix. */
export interface XmlListener {
  open?: (name: string, attributes: Attributes, parent: string | undefined) => void;
  /** `text` is what the element holds, if it has no children. */
  close?: (name: string, text: string, parent: string | undefined) => void;
}

/** Feeds one part of a workbook to the listener, and pauses after each chunk. */
export async function* parseXml(part: ArchiveMember, listener: XmlListener): AsyncIterable<void> {
  const parser = new SaxesParser();
  const path: string[] = [];
  let text = "";
  let bytesSinceTag = 0;

  parser.on("error", (error) => {
    throw new UserFacingError(
      `The workbook is damaged in ${quote(part.name)}: ${quote(error.message)}.`,
    );
  });
  parser.on("opentag", (tag) => {
    const name = tag.name.slice(tag.name.indexOf(":") + 1);
    listener.open?.(name, tag.attributes as Attributes, path.at(-1));
    text = "";
    bytesSinceTag = 0;
    path.push(name);
    if (path.length > LIMITS.nesting) {
      throw new UserFacingError(`The workbook's XML is ${TOO_DEEP}.`);
    }
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", () => {
    const name = path.pop() ?? "";
    listener.close?.(name, text, path.at(-1));
  });

  const decoder = new TextDecoder();
  for await (const chunk of part.read()) {
    bytesSinceTag += chunk.length;
    if (bytesSinceTag > LIMITS.recordBytes) {
      throw new UserFacingError(`The workbook has a cell that is ${TOO_LONG}.`);
    }
    parser.write(decoder.decode(chunk, { stream: true }));
    yield;
  }
  parser.close();
}

/** Parses a whole part, for content that is kept in memory. A missing part counts as empty. */
export async function parseWholePart(
  part: ArchiveMember | undefined,
  listener: XmlListener,
): Promise<void> {
  if (!part) {
    return;
  }
  if (part.size > LIMITS.inMemoryBytes) {
    throw new UserFacingError(
      `The workbook's ${quote(part.name)} is too large. Save the sheet as CSV.`,
    );
  }
  for await (const _ of parseXml(part, listener)) {
    // The listener keeps what it needs.
  }
}
