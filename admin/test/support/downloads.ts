import { readFile } from "node:fs/promises";
import { inflateSync } from "node:zlib";
import type { Page } from "playwright-core";
import { button } from "./fixtures.ts";

export async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await file.path());
}

/** The text of a PDF with one embedded font, by that font's own map from glyphs to characters. */
export function textOfPdf(pdf: Buffer) {
  const streams = [...pdf.toString("latin1").matchAll(/>>\nstream\n([^]*?)\nendstream/g)]
    .map(([, bytes = ""]) => inflateSync(Buffer.from(bytes, "latin1")).toString("latin1"))
    .join("\n");
  const pairs = streams.matchAll(/^<(\w{4})><(\w{4})>$/gm);
  const letters = new Map([...pairs].map(([, glyph, code = ""]) => [glyph, parseInt(code, 16)]));
  return [...streams.matchAll(/<(\w+)> Tj/g)]
    .map(([, hex = ""]) => hex.replace(/.{4}/g, (id) => String.fromCharCode(letters.get(id) ?? 0)))
    .join(" ");
}
