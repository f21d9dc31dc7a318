import { DateTime } from "luxon";
import { expect } from "vitest";
import { plainFile, productId } from "../../test/support/shopping.ts";
import { button, expectText, field, test } from "./support/fixtures.ts";

/** At any moment, one of these is on another day than UTC. */
const FAR_ZONE = new Date().getUTCHours() < 11 ? "Pacific/Pago_Pago" : "Pacific/Kiritimati";

test("a price is dated by the curator's own day, and doubts are raised before it is saved", async ({
  app,
  curator,
  open,
}) => {
  await app.importText(plainFile("name,country,stores", "1,Saffron,PL,Lidl"));
  const id = await productId(app, 1);
  const page = await open(`/product/?id=${id}`, curator, { timezoneId: FAR_ZONE });
  const dialog = page.getByRole("dialog");
  async function enter(price: string) {
    await button(page, "Record a price").click();
    await field(dialog, "Store").selectOption({ label: "Lidl" });
    await field(dialog, "Price of a pack").fill(price);
  }

  await enter("1,200");
  await button(dialog, "Record").click();
  await expectText(dialog).toContain("Price of a pack “1,200” may be 1.2 or 1200");
  await button(dialog, "1200").click();
  await button(dialog, "Record").click();
  await dialog.waitFor({ state: "detached" });
  const { priceHistory } = await curator.get(
    `{ product(id: ${id}) { priceHistory { nodes { date value { amount } } } } }`,
  );
  expect(priceHistory.nodes).toEqual([
    { date: DateTime.now().setZone(FAR_ZONE).toISODate(), value: { amount: "1200.00" } },
  ]);

  await enter("12");
  await expectText(dialog).toContain("It replaces the PLN 1,200.00 of that day.");
  await field(dialog, "Seen on").fill("0026-03-14");
  await expectText(dialog).toContain("years ago. Check the year.");
});
