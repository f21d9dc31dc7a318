import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { LIMITS, MIB } from "./limits.ts";
import { BUTTER, fileErrorOf, jsonLines, JUICE, read } from "./test/read-file.ts";
import { workbook } from "./test/workbook.ts";

/** A stream that never ends, so only a reader that stops by itself can pass. */
function* endless(start: string | Buffer, repeated: string | Buffer) {
  yield Buffer.from(start);
  const chunk = typeof repeated === "string" ? Buffer.alloc(MIB, repeated) : repeated;
  for (;;) {
    yield chunk;
  }
}

test.for([
  ["a first line", "", "x", "Line 1 is longer than the limit of 16 MiB."],
  ["a JSON record", '[{"name":"', "x", "record on line 1 is longer than the limit of 16 MiB."],
  ["nesting", "", "[", "nested deeper than the limit of 100 levels."],
  ["a header", "", "a,b\n", "The file has no barcode column"],
  ["binary data", "", "\u0001", "The file is binary"],
])("%s that never ends is refused", async ([, start, repeated, cause]) => {
  expect(await fileErrorOf(endless(start, repeated))).toContain(cause);
});

test("a gzip bomb is refused before it is unpacked", async () => {
  const bomb = endless(gzipSync("barcode\n"), gzipSync(Buffer.alloc(8 * MIB, "\n")));
  expect(await fileErrorOf(bomb)).toContain("more than the limit of 300 times its size");
});

test("a zip bomb is refused by the size that it declares", async () => {
  const zip = Buffer.from(zipSync({ "a.csv": Buffer.from("barcode\n") }));
  zip.writeUInt32LE(1000 * MIB, zip.indexOf("PK\x01\x02") + 24);
  expect(await fileErrorOf(zip)).toContain("more than the limit of 300 times its size");
});

test("two layers of compression are unpacked, and a third is refused", async () => {
  const twice = gzipSync(gzipSync(`barcode\n${BUTTER}`));
  expect((await read(twice)).products).toEqual([{ barcode: BUTTER }]);
  expect(await fileErrorOf(gzipSync(twice))).toContain("packed more than 2 times");
});

test("a row that is too long, wide or deep is refused, and the rest load", async () => {
  const rows = ["x".repeat(LIMITS.recordBytes + 1), ",x".repeat(LIMITS.columns), JUICE];
  const table = await read(["barcode", ...rows].join("\n"));
  expect(table.products).toEqual([{ barcode: JUICE }]);
  expect(table.problems).toEqual([
    "2: The line is longer than the limit of 16 MiB.",
    expect.stringMatching(/^3: The row has over 16384 fields/),
  ]);

  const deep = `{"barcode":${"[".repeat(100_000)}${"]".repeat(100_000)}}\n`;
  const lines = await read(jsonLines({ barcode: BUTTER }) + deep + jsonLines({ barcode: JUICE }));
  expect(lines.products).toHaveLength(2);
  expect(lines.problems).toEqual(["2: The record is nested deeper than the limit of 100 levels."]);
});

test("a quote that never closes does not swallow the file", async () => {
  const { products, problems } = await read(
    `barcode,name\n${BUTTER},"Butter\n${`${JUICE},Juice\n`.repeat(1500)}`,
  );
  expect([products.length, problems.length]).toEqual([1500, 1]);
});

test("a Parquet row group too large to hold is refused, with advice", async () => {
  const data = new Int32Array(LIMITS.inMemoryValues + 1);
  const file = parquetWriteBuffer({
    columnData: [{ name: "barcode", data, type: "INT32", nullable: false }],
    rowGroupSize: data.length,
    statistics: false,
  });
  expect(await fileErrorOf(new Uint8Array(file))).toContain("Write it with smaller groups");
});

test.for([
  ["gzip", gzipSync(`barcode\n${BUTTER}\n`)],
  ["xlsx", workbook({ Products: [["barcode"], [BUTTER]] })],
  [
    "Parquet",
    new Uint8Array(parquetWriteBuffer({ columnData: [{ name: "barcode", data: [BUTTER] }] })),
  ],
] as const)("a truncated %s file is refused", async ([, bytes]) => {
  expect(await fileErrorOf(bytes.subarray(0, -6))).toContain("cut short");
});
