import { expect, test } from "vitest";
import { barcodeIn, foodKeyOf, idFromName, readStoredCode } from "./stored-code.ts";

test("a key's digits are never read as a barcode", () => {
  const key = foodKeyOf("usda", "9520000000011");
  expect(readStoredCode(key)).toEqual({ code: key, hasValidCheckDigit: false, inStoreItem: null });
  expect(barcodeIn(key)).toBeNull();
  expect(barcodeIn("9520000000011")).toBe("9520000000011");
});

test("case, commas and spacing do not make another food", () => {
  expect(idFromName({ name: "Carrot, raw" })).toBe("carrot-raw");
  expect(idFromName({ name: "CARROT  raw", quantity: "500 g" })).toBe(
    idFromName({ name: "Carrot, raw", quantity: "500g" }),
  );
});

test("a brand, a size or a sign does", () => {
  const foods = [
    { name: "Beef <5% fat" },
    { name: "Beef >5% fat" },
    { name: "Beef >5% fat", brand: "Wren" },
    { name: "Beef >5% fat", brand: "Wren", quantity: "1 kg" },
    { name: "Beef >5% fat", quantity: "1 kg" },
  ];
  expect(new Set(foods.map(idFromName)).size).toBe(foods.length);
});
