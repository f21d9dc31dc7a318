import { expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import { EXAMPLES } from "../app/explorer/examples.ts";
import { button, expectText, field, test } from "./support/fixtures.ts";

const RENAME = `mutation { productEdit(id: "1", input: { name: "Renamed" }) { userErrors { message } } }`;

test("every example is valid, and those that answer at once find something in the demo", async ({
  app,
  shopper,
}) => {
  await loadDemo(app.services);
  for (const { title, query, variables } of EXAMPLES) {
    const isSubscription = /^subscription/m.test(query);
    const fault = isSubscription
      ? (await shopper.subscribe(query, { ...variables })).errors[0]
      : /^null|"(nodes|lines)":\[\]|"(scan|product)":null/.exec(
          JSON.stringify(await shopper.get(query, variables)),
        );
    expect({ title, fault: fault ?? null }).toEqual({ title, fault: null });
  }
});

test("signed out, the explorer runs a query and a subscription, and shows the schema", async ({
  app,
  curator,
  open,
}) => {
  await loadDemo(app.services);
  const page = await open("/explorer/");
  const answer = field(page, "Answer");
  await button(page, "Run").click();
  await expectText(answer).toMatch(/"productByBarcode": { "id": "1", "name": "\w/);

  await field(page, "Operation").fill("{ isSignUp");
  await page.keyboard.press("Control+Space");
  await page.getByRole("option", { name: /isSignUpEnabled/ }).click();
  await page.keyboard.press("Control+Enter");
  await expectText(page.getByRole("main").getByRole("alert")).toContain("Line 1: Syntax Error");
  await page.keyboard.type("}");
  await page.keyboard.press("Control+Enter");
  await expectText(answer).toBe('{ "data": { "isSignUpEnabled": true } }');

  await field(page, "Find a type or field").fill("productByBarcode");
  await button(page, "Product").click();
  await expectText(page.locator(".schema-docs")).toContain(
    "One entry for each of the 14 allergens.",
  );

  await field(page, "Example").selectOption("Subscribe to a product's changes");
  await expectText(field(page, "Operation")).toContain("subscription Changes");
  await button(page, "Run").click();
  // Nothing says when the subscription starts, so the product is renamed until an event arrives.
  let serial = 0;
  const renameAndRead = async () => {
    await curator.get(RENAME.replace("Renamed", `Renamed ${serial++}`));
    return answer.allInnerTexts();
  };
  await expect.poll(renameAndRead, { interval: 400 }).toEqual([expect.stringContaining("Renamed")]);
  await button(page, "Stop").click();
  await button(page, "Run").waitFor();
});
