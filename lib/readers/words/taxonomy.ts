import { errorMessageOf, UserFacingError } from "../../base/index.ts";
import type { Taxonomy, TaxonomyEntry } from "../../food/index.ts";
import { MIB } from "../limits.ts";
import type { ByteSource } from "../rows.ts";
import { gunzip, peekFirstBlock, startsWith, toFixedBlocks } from "../streams/bytes.ts";
import { detectUnicodeEncoding } from "../streams/encoding.ts";
import { cleanText, isObject, type JsonObject, objectOf } from "../values/text.ts";

/** The file is parsed whole. Open Food Facts' own are a small part of this. */
const MAX_BYTES = 100 * MIB;
const TAG = /^[a-z]{2}:[^\s\p{C}]+$/u;

async function readText({ bytes }: ByteSource): Promise<string> {
  await using cleanup = new AsyncDisposableStack();
  const raw = await peekFirstBlock(toFixedBlocks(bytes));
  const blocks: Buffer[] = [];
  let size = 0;
  const isGzipped = startsWith(raw.head, "\x1f\x8b");
  for await (const block of isGzipped ? gunzip(raw.blocks, cleanup) : raw.blocks) {
    size += block.length;
    if (size > MAX_BYTES) {
      throw new UserFacingError(`The file is larger than the limit of ${MAX_BYTES / MIB} MiB.`);
    }
    blocks.push(block);
  }
  const whole = Buffer.concat(blocks);
  try {
    return new TextDecoder(detectUnicodeEncoding(whole), { fatal: true }).decode(whole);
  } catch {
    throw new UserFacingError("The file is not text in UTF-8, plain or packed with gzip.");
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UserFacingError(`The file is not JSON, or is cut short: ${errorMessageOf(error)}.`);
  }
}

function textsIn(value: unknown): string[] {
  return [value]
    .flat()
    .filter((each) => typeof each === "string")
    .map(cleanText);
}

function entryOf({ name, synonyms, parents, ...properties }: JsonObject): TaxonomyEntry {
  const [names, others] = [objectOf(name), objectOf(synonyms)];
  return {
    names: new Map(
      Object.keys({ ...names, ...others }).map((language) => [
        language,
        [...textsIn(names[language]), ...textsIn(others[language])],
      ]),
    ),
    parents: textsIn(parents),
    properties: new Map(
      Object.entries(properties).flatMap(([property, value]) =>
        textsIn(objectOf(value).en).map((text) => [property, text] as const),
      ),
    ),
  };
}

/** Reads one of Open Food Facts' taxonomies, such as `ingredients.full.json`, plain or gzipped. */
export async function readTaxonomy(source: ByteSource): Promise<Taxonomy> {
  const entries = Object.entries(objectOf(parseJson(await readText(source)))).flatMap(
    ([tag, entry]) => (TAG.test(tag) && isObject(entry) ? [[tag, entryOf(entry)] as const] : []),
  );
  if (entries.length === 0) {
    throw new UserFacingError(
      "The file is not a taxonomy, which is a JSON object with an entry for each tag, such as en:salt.",
    );
  }
  return new Map(entries);
}
