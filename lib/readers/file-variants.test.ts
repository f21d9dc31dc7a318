import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import {
  assumedPer100g,
  BUTTER,
  fileErrorOf,
  inCodePage,
  jsonLines,
  productsIn,
  PUDDING,
  read,
} from "./test/read-file.ts";
import { AS_DATE, AS_PERCENT, workbook } from "./test/workbook.ts";

const HEADER = ["barcode", "name", "energy_kj", "fat", "sodium", "ingredients", "observed_at"];
const ROWS = [
  [BUTTER, "Masło żółte", "3058", "82.5", "0.008", "śmietanka, sól", "2026-03-14"],
  [PUDDING, 'Budyń "Babci"', "450", "2.25", "0.04", "mleko; cukier", "2026-02-01"],
];
const PRODUCTS = [
  {
    barcode: BUTTER,
    name: "Masło żółte",
    "nutrition.energyKj": assumedPer100g(3058),
    "nutrition.fat": assumedPer100g(82.5),
    "nutrition.sodium": assumedPer100g(0.008),
    "ingredients.text": "śmietanka, sól",
    observedAt: "2026-03-14T00:00:00.000Z",
  },
  {
    barcode: PUDDING,
    name: 'Budyń "Babci"',
    "nutrition.energyKj": assumedPer100g(450),
    "nutrition.fat": assumedPer100g(2.25),
    "nutrition.sodium": assumedPer100g(0.04),
    "ingredients.text": "mleko; cukier",
    observedAt: "2026-02-01T00:00:00.000Z",
  },
];

function table({ header = HEADER, rows = ROWS, separator = ",", end = "\n" } = {}) {
  const quoted = (cell: string) =>
    cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell;
  return [header, ...rows].map((row) => row.map(quoted).join(separator) + end).join("");
}

function withColumn(name: string, ...cells: string[]) {
  return ROWS.map((row, index) => row.with(HEADER.indexOf(name), cells[index]));
}

const withDates = (...dates: string[]) => table({ rows: withColumn("observed_at", ...dates) });
const withHeader = (header: string) => table({ header: header.split("|") });

const CLEAN = table();
const COMMAS = ROWS.map((row) => row.map((cell) => cell.replace(/^(\d+)\./, "$1,")));
const RECORDS = ROWS.map((row) => Object.fromEntries(HEADER.map((key, i) => [key, row[i]])));
const TYPED = [
  [Number(BUTTER), "Masło żółte", 3058, 82.5, 8e-3, "śmietanka, sól"],
  [PUDDING, 'Budyń "Babci"', 450, 2.2500000000000004, 0.04, "mleko; cukier"],
];

function sheetWithDays(...days: number[]) {
  return [HEADER, ...TYPED.map((row, i) => [...row, { xml: `${AS_DATE}><v>${days[i]}</v>` }])];
}

const VARIANTS: Record<string, string | Uint8Array> = {
  "clean CSV": CLEAN,
  "a byte-order mark": `\ufeff${CLEAN}`,
  "Windows line ends": table({ end: "\r\n" }),
  "old Mac line ends": table({ end: "\r" }),
  "no final line end": CLEAN.trimEnd(),
  "Excel's Unicode text": Buffer.from(`\ufeff${table({ separator: "\t" })}`, "utf16le"),
  "UTF-16 with no mark": Buffer.from(CLEAN, "utf16le"),
  "big-endian UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
  "Polish Excel": inCodePage(table({ rows: COMMAS, separator: ";", end: "\r\n" }), "windows-1250"),
  "decomposed accents": CLEAN.normalize("NFD"),
  tabs: table({ separator: "\t" }),
  bars: table({ separator: "|" }),
  "a sep= line": `sep=;\r\n${table({ separator: ";" })}`,
  "quoted decimal commas": table({ rows: COMMAS }),
  "a title above the header": `EAN list, March 2026\n,,,\n\n${CLEAN}`,
  "blank rows": `\n${CLEAN.replaceAll("\n", "\n,,,,,,\n  \n\n")}`,
  "a separator at each line's end": table({ end: ",\n" }),
  "spaces around cells": table({ separator: " , ", rows: [] }) + CLEAN.replace(/.*\n/, ""),
  "any case and spacing": withHeader(" BarCode |NAME|Energy  kJ|FAT|Sodium|Ingredients|observedAt"),
  "English names": withHeader("EAN|Product name|Energy (kJ)|Total fat|Sodium|Ingredient list|Date"),
  "Polish names": withHeader("Kod kreskowy|Nazwa|Wartość energetyczna [kJ]|Tłuszcz|Sód|Skład|Data"),
  "German names": withHeader("GTIN|Bezeichnung|Brennwert in kJ|Fett (g)|Natrium|Zutaten|Datum"),
  "a unit in a header": table({
    header: HEADER.with(4, "Sodium (mg)"),
    rows: withColumn("sodium", "8", "40"),
  }),
  "units in cells": table({ rows: withColumn("sodium", "8 mg", "0,04g") }),
  "a row of units": table({
    rows: [["", "", "kJ", "g", "mg", "", ""], ...withColumn("sodium", "8", "40")],
  }),
  "thousands marks": table({ rows: withColumn("energy_kj", "3,058", "450") }),
  "thousands spaces": table({ rows: withColumn("energy_kj", "3\u00a0058", "4.5E+02") }),
  "barcodes kept as text": table({ rows: withColumn("barcode", `'${BUTTER}`, `="${PUDDING}"`) }),
  "terminal colours": CLEAN.replace("Masło", "\u001b[32mMasło\u001b[0m"),
  "dates with dots": withDates("14.03.2026", "1.2.2026"),
  "the day first": withDates("14/03/2026", "01/02/2026"),
  "the month first": withDates("3/14/26", "2/1/26"),
  "months in words": withDates("March 14th, 2026", "1 lutego 2026 r."),
  "dates with times": withDates("2026-03-14T01:00:00+01:00", "2026/02/01 12:00 AM"),
  "dates as counts": withDates("46095", "1769904000"),
  gzip: gzipSync(CLEAN),
  "a zip of one file": zipSync({ "a.csv": Buffer.from(CLEAN), "__MACOSX/a": Buffer.from("x") }),
  "a JSON list": JSON.stringify(RECORDS, null, 2),
  "JSON on one line, under a key": JSON.stringify({ count: 2, products: RECORDS }),
  "JSON lines": jsonLines(...RECORDS),
  xlsx: workbook({ Products: sheetWithDays(46_095, 46_054) }),
  "xlsx that counts from 1904": workbook(
    { Products: sheetWithDays(44_633, 44_592) },
    { properties: 'date1904="1"' },
  ),
  "xlsx with notes and a title": workbook({
    Notes: [["See the next sheet"]],
    Products: [["Our range"], [], ...sheetWithDays(46_095, 46_054)],
  }),
  "Parquet with 32-bit floats": new Uint8Array(
    parquetWriteBuffer({
      columnData: HEADER.map((name, index) =>
        name === "sodium"
          ? { name, data: [0.008, 0.04], type: "FLOAT" }
          : { name, data: ROWS.map((row) => row[index]) },
      ),
    }),
  ),
};

test.for(Object.keys(VARIANTS))("a file saved with %s gives the same products", async (variant) => {
  expect(await productsIn(VARIANTS[variant])).toEqual(PRODUCTS);
});

test("Windows-1252 is told from Windows-1250, and the report says which was read", async () => {
  const text = `barcode;name\n${BUTTER};Crème brûlée à la française\n`;
  const { products, warnings } = await read(inCodePage(text, "windows-1252"));
  expect(products[0].name).toBe("Crème brûlée à la française");
  expect(warnings).toEqual([expect.stringContaining("read as windows-1252")]);
});

test("a code page is recognised when its first accent comes after many plain rows", async () => {
  const text = `barcode,name\n${`${BUTTER},Butter\n`.repeat(15_000)}${PUDDING},Masło śmietankowe\n`;
  const products = await productsIn(inCodePage(text, "windows-1250"));
  expect(products.at(-1)?.name).toBe("Masło śmietankowe");
});

describe("the message about an ambiguity names the flag that resolves it", () => {
  test("an encoding", async () => {
    const bytes = inCodePage(`barcode,name\n${BUTTER},Молоко топлёное\n`, "windows-1251");
    expect(await fileErrorOf(bytes)).toContain("--encoding");
    expect(await productsIn(bytes, { encoding: "cp1251" })).toMatchObject([
      { name: "Молоко топлёное" },
    ]);
    expect(await fileErrorOf(bytes, { encoding: "klingon" })).toContain('"klingon" is not known');
  });

  test("a decimal mark", async () => {
    const text = `barcode;energy_kj\n${BUTTER};1.234\n`;
    expect((await read(text)).problems).toEqual([
      expect.stringMatching(/^2: .*1\.234 with --decimal point and 1234 with --decimal comma/),
    ]);
    const [product] = await productsIn(text, { decimal: "comma" });
    expect(product["nutrition.energyKj"]?.amount).toBe(1234);
  });

  test("the order of day and month", async () => {
    const text = `barcode,date\n${BUTTER},01/02/2026\n`;
    expect((await read(text)).problems).toEqual([expect.stringContaining("--date-order dmy")]);
    const [product] = await productsIn(text, { dateOrder: "mdy" });
    expect(product.observedAt).toBe("2026-01-02T00:00:00.000Z");
  });

  test("a sheet", async () => {
    const book = workbook({ Old: [["EAN"], [BUTTER]], New: [["EAN"], [PUDDING]] });
    expect((await read(book)).warnings).toEqual([
      'The sheet "Old" is read, and not "New". --sheet names another.',
    ]);
    expect(await productsIn(book, { sheet: "new" })).toEqual([{ barcode: PUDDING }]);
    expect(await fileErrorOf(book, { sheet: "Other" })).toContain('which has "Old" and "New"');
  });
});

test("a workbook's formulas, errors, percentages and accidental dates are not misread", async () => {
  const { products, problems } = await read(
    workbook({
      Products: [
        ["barcode", "fat", "alcohol", "name"],
        [
          BUTTER,
          { xml: "><f>1+2</f><v>3</v>" },
          { xml: `${AS_PERCENT}><v>0.055</v>` },
          {
            xml: 't="inlineStr"><is><r><t xml:space="preserve">Pale </t></r><r><t>ale</t></r></is>',
          },
        ],
        [PUDDING, { xml: `${AS_DATE}><v>46143</v>` }],
        [PUDDING, { xml: 't="e"><v>#DIV/0!</v>' }],
        [PUDDING, { xml: "><f>1+2</f>" }],
        [5.90026e12, 1],
      ],
    }),
  );
  expect(products).toEqual([
    {
      barcode: BUTTER,
      name: "Pale ale",
      "nutrition.fat": assumedPer100g(3),
      "nutrition.alcohol": assumedPer100g(5.5),
    },
  ]);
  expect(problems).toEqual([
    expect.stringMatching(/^3: .*the date 2026-05-01/),
    expect.stringMatching(/^4: .*a spreadsheet's error/),
    expect.stringMatching(/^5: .*no saved result/),
    expect.stringMatching(/^6: .*lost digits/),
  ]);
});
