import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../base/index.ts";
import { checkDigitOf, readBarcode } from "./barcode.ts";

test.for([
  ["042563008123", "0042563008123"],
  ["0000059032823", "59032823"],
  ["034000470693", "0034000470693"],
  ["00034000470693", "0034000470693"],
  [" 0 34000-47069 3\n", "0034000470693"],
  ["４０４４７８２３１７１１２", "4044782317112"],
  ["4044782317112.0", "4044782317112"],
  ["]E04044782317112", "4044782317112"],
  ["04252614", "0042100005264"],
  ["(01)04044782317112(17)270101", "4044782317112"],
  ["(17)270101(01)04044782317112", "4044782317112"],
  ["0100360505082919", "0360505082919"],
  ["\u001d01070356200521631523080710230710", "7035620052163"],
  ["␝01070356200521631523080710230710", "7035620052163"],
  ["^10AB12^0107035620052163", "7035620052163"],
  ["]C101070356200521631523080710230710", "7035620052163"],
  ["https://example.com/01/05051277937280/10/101150200?17=260505", "5051277937280"],
  ["HTTPS://EXAMPLE.COM/01/00012345000058?17=271200", "0012345000058"],
  ["https://example.com/01/12312312312333", "12312312312333"],
])("%j is stored as %s", ([input, code]) => {
  expect(readBarcode(input).code).toBe(code);
});

test.for([
  ["5.90026E+12", /Format the column as text/],
  ["5,90026e12", /Format the column as text/],
  ["https://example.com/product/5051277937280", /no GTIN/],
  ["(10)101150200", /no GTIN/],
  ["milk", /not a barcode/],
  ["0000", /not a barcode/],
  ["7".repeat(25), /at most 24 digits/],
] as const)("%j is refused", ([input, cause]) => {
  expect(() => readBarcode(input)).toThrow(cause);
});

test("a wrong check digit is kept and flagged", () => {
  expect(readBarcode("036000291455")).toMatchObject({
    code: "0036000291455",
    hasValidCheckDigit: false,
  });
});

test.for([
  ["2406024003177", "2406024"],
  ["212345003176", "0212345"],
  ["2000000000015", null],
  ["20123451", null],
] as const)("the in-store item of %s is %s", ([input, item]) => {
  expect(readBarcode(input).inStoreItem).toBe(item);
});

describe("properties", () => {
  const RUNS = { seed: 952, numRuns: 500 };
  const gtins = fc
    .stringMatching(/^(?:[2-9]\d{6}|[1-9]\d{10,12})$/)
    .map((body) => body + checkDigitOf(body));

  test("every way to write a GTIN gives one valid code", async () => {
    await fc.assert(
      fc.property(gtins, (gtin) => {
        const long = gtin.padStart(14, "0");
        const forms = [
          long,
          gtin.replace(/\d{4}/g, "$& "),
          `(01)${long}(10)77`,
          `01${long}17270101`,
          `\u001d10LOT7\u001d01${long}`,
          `https://example.com/01/${long}/21/9?17=270101`,
        ];
        const barcode = readBarcode(gtin);
        expect(barcode.hasValidCheckDigit).toBe(true);
        expect(forms.map((form) => readBarcode(form))).toEqual(forms.map(() => barcode));
      }),
      RUNS,
    );
  });

  test("one wrong digit in an EAN-13 fails the check", async () => {
    const bodies = fc.stringMatching(/^[1-9]{12}$/);
    await fc.assert(
      fc.property(bodies, fc.nat(12), fc.integer({ min: 1, max: 9 }), (body, at, shift) => {
        const digits = (body + checkDigitOf(body)).split("").map(Number);
        const misread = digits.with(at, (digits[at] + shift) % 10).join("");
        expect(readBarcode(misread).hasValidCheckDigit).toBe(false);
      }),
      RUNS,
    );
  });

  test("any text is refused with a cause, or gives a code that reads as itself", async () => {
    const texts = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.stringMatching(/^[01]{0,3}\d{1,26}$/),
      fc.stringMatching(/^[\d()^ .-]{1,30}$/),
      fc.stringMatching(/^[01]\d{7}$/),
    );
    const attempt = (text: string) => {
      try {
        return readBarcode(text);
      } catch (error) {
        return error instanceof InputError ? null : Promise.reject(error);
      }
    };
    await fc.assert(
      fc.asyncProperty(texts, async (text) => {
        const barcode = await attempt(text);
        expect(barcode && readBarcode(barcode.code)).toEqual(barcode);
      }),
      { ...RUNS, numRuns: 3000 },
    );
  });
});
