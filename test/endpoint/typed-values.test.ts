import { expect } from "vitest";
import { mutate, test } from "./sequences/fixtures.ts";

test("a country is read alike by countryCodes, by arguments and by inputs", async ({
  product,
  admin,
}) => {
  const names = ["UK", "pol", "Deutschland", "en:czech-republic"];
  expect(
    await admin.get("query ($names: [String!]!) { countryCodes(names: $names) }", {
      names: [...names, "Atlantis", ""],
    }),
  ).toEqual(["GB", "PL", "DE", "CZ", null, null]);

  await product.importRow("retailer", { country: "PL" });
  await mutate(admin, "productEdit", { id: await product.id(), input: { countries: names } });
  expect(await product.lookUp("countries", "United Kingdom")).toEqual({
    countries: ["CZ", "DE", "GB", "PL"],
  });
  expect(await admin.get(`{ products(country: "UK") { country } }`)).toEqual({ country: "GB" });
});

test.for([
  ["121", true, null, null],
  ["2 biscuits (25 g)", true, 25, "GRAM"],
  ["4 portions of 125 g", true, 125, "GRAM"],
  ["4 portions of 125 g", false, 500, "GRAM"],
  ["0,5 l", false, 500, "MILLILITRE"],
] as const)(
  "%s as a serving (%s) reads as a product then serves it",
  async ([text, isServing, amount, unit], { product, admin }) => {
    const query =
      "query ($text: String!, $isServing: Boolean) { size(text: $text, isServing: $isServing) { amount unit } }";
    expect(await admin.get(query, { text, isServing })).toEqual({ amount, unit });

    const field = isServing ? "servingSize" : "quantity";
    await product.importRow("retailer");
    await product.edit({ [field]: text });
    expect(await product.lookUp(`${field} { amount unit }`)).toEqual({ [field]: { amount, unit } });
  },
);
