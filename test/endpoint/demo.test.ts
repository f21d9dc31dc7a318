import { expect } from "vitest";
import { loadDemo } from "../../cli/demo/load.ts";
import { demoProducts } from "../../cli/demo/products/index.ts";
import { removeDemo } from "../../cli/demo/remove.ts";
import { test } from "../support/fixtures.ts";

const STATE = `{
  products(country: "PL") { totalCount nodes { barcode isDemo provenance { sources { key } } } }
  conflicts(first: 100) { nodes { severity scanCount } }
  submissions { nodes { kind triage { isFlagged } likelyDuplicates { similarity } } }
  scans(first: 1) { nodes { id } }
  missingBarcodes { barcode }
  stores(country: "DE") { nodes { name } }
  categoryOverview(country: "PL") { productCount }
}`;

test("the demo gives every page something to show, and its removal leaves nothing behind", async ({
  app,
  admin,
}) => {
  const empty = await admin.query(STATE);
  expect(await loadDemo(app.services)).toBe(true);
  const demo = await admin.query(STATE);

  expect(demo.products.totalCount).toBeGreaterThan(200);
  for (const product of demo.products.nodes) {
    expect(product).toMatchObject({ barcode: expect.stringMatching(/^952/), isDemo: true });
    expect(product.provenance.sources).toContainEqual({ key: "demo" });
  }
  expect(demo.conflicts.nodes).toContainEqual(expect.objectContaining({ severity: "CRITICAL" }));
  expect(demo.conflicts.nodes).toContainEqual(expect.objectContaining({ severity: "HIGH" }));
  expect(demo.submissions.nodes).toHaveLength(8);
  expect(demo.submissions.nodes).toContainEqual(
    expect.objectContaining({ triage: { isFlagged: true } }),
  );
  expect(demo.submissions.nodes[5].likelyDuplicates).not.toEqual([]);
  expect(demo.missingBarcodes).not.toEqual([]);

  // Someone tries the console, then imports a real product, and real data for a demo barcode.
  const [first] = (await admin.get(`{ submissions { nodes { id } } }`)).nodes;
  await admin.query(
    `mutation ($id: ID!) { submissionApprove(id: $id) { userErrors { code } } }`,
    first,
  );
  await app.importText("barcode,name,country\n5900259087942,Chrupki,FR\n9521000000414,Riz,FR");

  expect(await removeDemo(app.services)).toBe(demoProducts().length);
  expect(await admin.query(STATE)).toEqual(empty);
  const left = await admin.get(
    `{ products(country: "FR", sort: { by: NAME }) { nodes { name brand isDemo } } }`,
  );
  expect(left.nodes).toEqual([
    { name: "Chrupki", brand: null, isDemo: false },
    { name: "Riz", brand: null, isDemo: false },
  ]);
  expect(await removeDemo(app.services)).toBe(0);
  expect(await loadDemo(app.services)).toBe(false);
});
