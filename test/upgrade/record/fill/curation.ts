import { type Client, type Json, quote } from "../../support/client.ts";
import { BARCODES } from "./product-files.ts";
import { productIdOf } from "./products.ts";
import type { Step } from "./step.ts";
import { AWKWARD_TEXT } from "./values.ts";

const NOTE = quote(AWKWARD_TEXT);

async function conflictIdOf(client: Client, productId: string, field: string): Promise<string> {
  const { nodes } = await client.get(
    `{ conflicts(productId: "${productId}") { nodes { id field } } }`,
  );
  const conflict = nodes.find((each: Json) => each.field === field);
  if (!conflict) {
    throw new Error(`Product ${productId} has no open conflict on ${field}.`);
  }
  return conflict.id;
}

/** Closes three conflicts in different ways, and leaves the others open. Gives the ids of the three. */
async function closeConflicts(curator: Client, oats: string, yoghurt: string): Promise<string[]> {
  const picked = await conflictIdOf(curator, oats, "nutrition.sugars");
  const entered = await conflictIdOf(curator, yoghurt, "nutrition.salt");
  const dismissed = await conflictIdOf(curator, oats, "nutrition.protein");
  await curator.mutate(`conflictResolve(id: "${picked}", source: "retailer", note: ${NOTE})`);
  await curator.mutate(`conflictResolve(id: "${entered}", value: 0.15)`);
  await curator.mutate(`conflictDismiss(id: "${dismissed}", note: "Both are plausible.")`);
  return [picked, entered, dismissed];
}

async function editAndRevert(curator: Client, id: string): Promise<void> {
  await curator.mutate(`productEdit(id: "${id}", input: { brand: "A slip" })`);
  const { history } = await curator.get(
    `{ product(id: "${id}") { history(first: 1) { nodes { id } } } }`,
  );
  await curator.mutate(`productChangeRevert(id: "${history.nodes[0].id}", reason: "Wrong tab")`);
}

export const fillCuration: Step = async ({ curator }) => {
  const oats = await productIdOf(curator, BARCODES.oats);
  const yoghurt = await productIdOf(curator, BARCODES.yoghurt);
  const duplicate = await productIdOf(curator, BARCODES.duplicateOats);
  const discontinued = await productIdOf(curator, BARCODES.discontinued);

  const conflicts = await closeConflicts(curator, oats, yoghurt);
  await curator.mutate(`productEdit(id: "${yoghurt}", reason: ${NOTE}, input: {
    brand: "Łąka & Córki", quantity: "400 g", allergens: [MILK, SOYBEANS]
  })`);
  await editAndRevert(curator, await productIdOf(curator, BARCODES.tea));
  await curator.mutate(`productMerge(id: "${duplicate}", intoId: "${oats}", reason: "Same pack")`);
  await curator.mutate(`productSplitVariant(id: "${oats}", country: "DE", input: {
    nutrition: { salt: 0.3 }
  })`);
  await curator.mutate(`productRetire(id: "${discontinued}", reason: "No longer made")`);

  return [
    ...conflicts.map((id) => ({
      about: `conflict ${id}`,
      token: curator.token,
      query: `{ conflict(id: "${id}") {
        product { id } field status note openedAt closedAt closedBy { id }
        claims { source { key } value observedAt }
      } }`,
    })),
    {
      about: "what curators decided",
      query: `{
        picked: productByBarcode(barcode: "${BARCODES.oats}", country: "PL") { id nutrition { sugars } }
        edited: productByBarcode(barcode: "${BARCODES.yoghurt}") { brand quantity { text } nutrition { salt } }
        variant: productByBarcode(barcode: "${BARCODES.oats}", country: "DE") { id nutrition { salt } }
        merged: productByBarcode(barcode: "${BARCODES.duplicateOats}", country: "PL") { id }
        mergedId: product(id: "${duplicate}") { id }
        undone: productByBarcode(barcode: "${BARCODES.onlyInUndoneImport}") { id isRetired }
      }`,
    },
  ];
};
