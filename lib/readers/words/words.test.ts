import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readTaxonomy } from "./taxonomy.ts";
import { formatWordList, readWordList } from "./word-list.ts";

function sourceOf(content: string | Buffer) {
  return { bytes: Readable.from([Buffer.from(content)]) };
}

function readWords(content: string | Buffer) {
  return Array.fromAsync(readWordList(sourceOf(content)));
}

test.each([
  "word,language,meanings\nżórblax,pl,wheat | egg\n",
  "sep=;\r\nMy words\r\n\r\n Meaning ;WORD;Note;Language\r\nwheat+egg; żórblax ;x;pl\r\n;;;\r\n",
  'word,language,meanings\nżórblax,pl,"wheat, egg"',
  'word\tlanguage\tmeanings\n"żórblax"\tpl\t"wheat\negg"',
  Buffer.from("\ufeffword,language,meanings\nżórblax,pl,wheat; egg", "utf16le"),
  gzipSync("word,language,meanings\nżórblax,pl,wheat|egg\nword,language,meanings\n"),
])("a list of words is read however it was saved: %#", async (content) => {
  expect(await readWords(content)).toMatchObject([
    { text: "żórblax", language: "pl", meanings: ["wheat", "egg"], problem: undefined },
  ]);
});

test("a bad row is reported with its line, and the next is read", async () => {
  const rows = await readWords('word,meanings\n"open,fish\na,b,c\n#NAME?,fish\nzorblax,fish');
  expect(rows.map(({ line, problem }) => [line, problem?.slice(0, 24)])).toEqual([
    [2, 'The row has a quote (") '],
    [3, "The row has 3 fields and"],
    [4, "A cell holds the spreads"],
    [5, undefined],
  ]);
});

test.each([
  ["", "The file is empty."],
  ["barcode,name\n1,a", "needs a header"],
  ["word,lang,meanings\na,pl,fish", 'If "lang" is that, rename it'],
  ["word,meaning,meanings\na,b,c", "more than one column for the meaning"],
])("%j is refused", async (content, message) => {
  await expect(readWords(content)).rejects.toThrow(message);
});

test("an export runs no formula in a spreadsheet, and reads back alike", async () => {
  const csv = formatWordList([{ text: "=zorblax", language: null, concepts: ["wheat", "egg"] }]);
  expect(csv).toBe("\ufeffword,language,meanings\n'=zorblax,,wheat | egg\n");
  expect(await readWords(csv)).toMatchObject([{ text: "=zorblax", meanings: ["wheat", "egg"] }]);
});

test("a taxonomy is read plain or gzipped, without what has the wrong form", async () => {
  const json = JSON.stringify({
    "en:zorblax": {
      name: { en: "Zorblax", pl: 1 },
      synonyms: { en: ["zorb", null] },
      parents: ["en:fish", {}],
      vegan: { en: "no" },
    },
    "en:broken": null,
  });
  const entry = {
    names: new Map(Object.entries({ en: ["Zorblax", "zorb"], pl: [] })),
    parents: ["en:fish"],
    properties: new Map([["vegan", "no"]]),
  };
  for (const content of [json, `\ufeff${json}`, gzipSync(json)]) {
    expect(await readTaxonomy(sourceOf(content))).toEqual(new Map([["en:zorblax", entry]]));
  }
});

test.each([
  ['{"en:salt": {', "not JSON, or is cut short"],
  ['{"code": "1"}', "not a taxonomy"],
  ["[]", "not a taxonomy"],
  [Buffer.from([0x7b, 0xff, 0x7d]), "not text in UTF-8"],
])("the taxonomy %j is refused", async (content, message) => {
  await expect(readTaxonomy(sourceOf(content))).rejects.toThrow(message);
});
