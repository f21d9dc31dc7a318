import { describe, expect, test } from "vitest";
import { BUTTER, JUICE, productsIn, PUDDING, read } from "../../test/read-file.ts";
import { workbook } from "../../test/workbook.ts";
import { formatNumber, numberFormatOf } from "./number-format.ts";

describe("number formats", () => {
  const accounting = String.raw`_-* #,##0.00\ "zł"_-;\-* #,##0.00\ "zł"_-;_-* "-"??\ "zł"_-;_-@_-`;

  test.for([
    ['"<"0.0', 0.5, "<0.5"],
    [String.raw`\<0.0\ \g`, 0.5, "<0.5 g"],
    ['0" mg"', 12.4, "12.4 mg"],
    ["0.0 mg", 12, "12 mg"],
    ['General" g"', 250, "250 g"],
    ['0.000" kg"', 1.125, "1.1250 kg"],
    ['0.0," kg"', 1500, "1.5 kg"],
    ['# ?/8" oz"', 3.5, "3.5 oz"],
    ["0.0%", 0.032, "3.2%"],
    ['0.0" %"', 3.2, "3.2 %"],
    [String.raw`#,##0.00\ [$zł-415];[RED]\-#,##0.00\ [$zł-415]`, 4.99, "4.99 zł"],
    ["[$€-2] #,##0.00", 1200, "€ 1200"],
    ['"£"#,##0.00_);("£"#,##0.00)', -2, "£-2"],
    [accounting, 4.99, "4.99 zł"],
    [accounting, 0, "0 zł"],
    ['[<0.5]"<0.5";0.0" g"', 0.2, "<0.5"],
    ['[<0.5]"<0.5";0.0" g"', 3, "3 g"],
    ['0.0;-0.0;"traces"', 0, "traces"],
    ['0" g; net"', 5, "5 g; net"],
    ["0000000000000", 12345678905, "0012345678905"],
    [String.raw`0\-00000\-00000\-0`, 12345678905, "012345678905"],
    ["0000000000000", 9520000000011, 9520000000011],
    ['0.0;-0.0;"-"', 0, 0],
    [";;;", 7, 7],
    ["#,##0.00_);[Red](#,##0.00)", -3, -3],
    ["0.00E+00", 1234, 1234],
    [".00", 0.5, 0.5],
    ["[$-409]General", 0.1 + 0.2, 0.3],
    ["@", 5, 5],
  ] as const)("%s shows %d as %j", ([code, value, shown]) => {
    const format = numberFormatOf(164, code);
    expect(format === "date" ? format : formatNumber(value, format)).toBe(shown);
  });

  test("a sign and a unit in a format count", async () => {
    const row = [BUTTER, { value: 0.5, format: '"<"0.0' }, { value: 12, format: '0" mg"' }];
    expect(await productsIn(workbook({ A: [["EAN", "Fat", "Sodium"], row] }))).toMatchObject([
      {
        "nutrition.fat": { amount: 0.5, qualifier: "LESS_THAN" },
        "nutrition.sodium": { amount: 0.012 },
      },
    ]);
  });

  test("a currency in a format counts", async () => {
    const row = [BUTTER, "Hill Shop", "PL", { value: 2.5, format: "0.00 [$€-407]" }];
    const { prices } = await read(workbook({ A: [["EAN", "Store", "Country", "Price"], row] }));
    expect(prices).toEqual([[BUTTER, "Hill Shop", "PL", "2.5", "EUR", null]]);
  });
});

describe("merged cells", () => {
  test("a value fills its rows and columns, and no more", async () => {
    const rows = [
      ["EAN", "Allergens", "Sugars", "Fibre"],
      [BUTTER, "peanuts", 0],
      [PUDDING, "under the merge"],
      [JUICE],
    ];
    const filled = {
      allergens: ["peanuts"],
      "nutrition.sugars": { amount: 0 },
      "nutrition.fibre": { amount: 0 },
    };
    const products = await productsIn(workbook({ rows }, { merges: ["C2:D3", "B2:B3"] }));
    expect(products).toMatchObject([filled, filled, {}]);
    expect(products[2]).toEqual({ barcode: JUICE });
  });

  test("merges that only make room change nothing", async () => {
    const rows = [
      ["EAN"],
      ["EAN", "Name", null, "Brand"],
      [],
      [BUTTER, "Butter", null, "Hill"],
      [],
    ];
    const merges = ["A1:D1", "A2:A3", "B2:C3", "D2:D3", "A4:A5", "B4:C5", "D4:E5"];
    const file = await read(workbook({ rows }, { merges }));
    expect(file.products).toEqual([{ barcode: BUTTER, name: "Butter", brand: "Hill" }]);
    expect(file.rows.map(({ warnings }) => warnings)).toEqual([[]]);
  });

  test("ranges are found throughout a long sheet", async () => {
    const pairs = Array.from({ length: 4000 }, (_, index) => 2 * index + 2);
    const rows = [["EAN", "Brand"], ...pairs.flatMap((line) => [[BUTTER, `B${line}`], [JUICE]])];
    const merges = pairs.map((line) => `B${line}:B${line + 1}`);
    const products = await productsIn(workbook({ rows }, { merges }));
    expect(products.map(({ brand }) => brand)).toEqual(pairs.flatMap((n) => [`B${n}`, `B${n}`]));
  });
});

test("hidden rows, columns and sheets are reported", async () => {
  const Now = [["EAN", "Name"], [BUTTER, "Butter"], [PUDDING, "Pudding"], []];
  const hidden = { hiddenRows: [3, 4], hiddenColumns: [2, 9], hiddenSheets: ["Old"] };
  const { products, warnings } = await read(workbook({ Old: Now, Now }, hidden));
  expect(products).toHaveLength(2);
  expect(warnings).toEqual([
    "Hidden rows are read like the others: 3.",
    'Hidden columns are read like the others: "Name".',
    'The sheet "Now" is read, and not "Old". --sheet names another. Hidden in the workbook: "Old".',
  ]);
});
