import { expect } from "vitest";
import { announcement, button, expectText, field, test } from "./support/fixtures.ts";
import { itemTitle, press, tabTo } from "./support/queues.ts";

const FLAG = `{ flag(key: "new_basket") { isEnabled rollout countries expiresAt variants { name weight } } }`;
const VALUE = `{ flagValue(key: "new_basket") { isOn variant reason } }`;

test("an admin carries a flag from its making to its end", async ({ admin, shopper, open }) => {
  const page = await open("/flags/", admin, { timezoneId: "Europe/Warsaw" });
  const dialog = page.getByRole("dialog");
  const answer = page.getByRole("status", { name: "What they would get" });
  await expectText(itemTitle(page)).toBe("data_provenance_ui");

  await press(page, "n");
  await page.keyboard.type("new_basket");
  await tabTo(page, "Type");
  await press(page, "End", "Control+Enter");
  await expectText(page.locator("h2:focus")).toBe("new_basket");

  await tabTo(page, "Rollout");
  await press(page, "Home", "PageUp", "PageUp", "ArrowRight");
  await field(page, "Weight of variant 2").fill("150");
  await field(page, "Countries").fill("pl, Narnia");
  await field(page, "Expires").fill("2099-01-01T12:00");
  await field(page, "Reason for the change").fill("Trial in Poland");
  await button(page, "Save").click();
  await expectText(page.getByRole("article").getByRole("alert")).toContain("Narnia");
  await field(page, "Countries").fill("pl");
  await page.getByRole("switch", { name: "Main switch" }).click();
  await expectText(dialog).toContain("Then: On for 21% of people in Poland.");
  await button(dialog, "Save and switch on").click();
  await expectText(announcement(page)).toBe("Switched new_basket on.");
  expect(await admin.get(FLAG)).toEqual({
    isEnabled: true,
    rollout: 21,
    countries: ["PL"],
    expiresAt: "2099-01-01T11:00:00.000Z",
    variants: [
      { name: "control", weight: 50 },
      { name: "treatment", weight: 150 },
    ],
  });

  await field(page, "Description").fill("A list by store");
  await press(page, "Escape", "s");
  await expectText(announcement(page)).toBe("Saved new_basket.");

  await field(page, "Email or targeting key").fill(shopper.email);
  await expectText(answer).toMatch(/^Off .*countr/);
  await button(page, "Add an override").click();
  await field(dialog, "Email").fill(shopper.email);
  await field(dialog, "Value").selectOption("On: treatment");
  await button(dialog, "Set override").click();
  await expectText(answer).toMatch(/^On: treatment/);
  expect(await shopper.get(VALUE)).toEqual({
    isOn: true,
    variant: "treatment",
    reason: "USER_OVERRIDE",
  });
  await expectText(page.getByRole("article")).toContain(
    `Override for ${shopper.email}: none → treatment`,
  );
  await expectText(page.getByRole("article")).toMatch(
    /Switch: off → on.*Rollout: 100% → 21%.*Countries: all → Poland.*“Trial in Poland”.*Created/,
  );

  await admin.get(
    `mutation { flagUpdate(key: "new_basket", input: { expiresAt: "2020-01-01T00:00:00Z" }) { userErrors { code } } }`,
  );
  await expectText(page.getByRole("article")).toContain("It has expired");
  await field(page, "Health").selectOption("Needs attention");
  await expectText(page.getByRole("region", { name: "List of flags" })).toMatch(
    /^1 flag new_basket Expired/,
  );
  await field(page, "Description").fill("A draft that ends with its flag");
  await button(page, "Delete").click();
  await button(dialog, "Delete").click();
  await expectText(announcement(page)).toBe("Deleted new_basket.");
  expect(await admin.get(FLAG)).toBeNull();

  await admin.get(`mutation { flagCreate(key: "new_basket") { userErrors { code } } }`);
  await page.goto(page.url().replace(/\?.*/, "?id=new_basket"));
  expect(await field(page, "Description").inputValue()).toBe("");
});

test("the overview does not say that an expired maintenance mode is on", async ({
  admin,
  open,
}) => {
  const switchOnUntil = (time: string) =>
    admin.get(
      `mutation { flagUpdate(key: "maintenance_mode", input: { isEnabled: true, expiresAt: "${time}" }) { userErrors { code } } }`,
    );
  await switchOnUntil("2099-01-01T00:00:00Z");
  const page = await open("/", admin);
  await page.getByText("Maintenance mode is on").waitFor();

  await switchOnUntil("2020-01-01T00:00:00Z");
  await page.reload();
  await page.getByText("1 flag to clean up").waitFor();
  expect(await page.getByText("Maintenance mode is on").count()).toBe(0);
});
