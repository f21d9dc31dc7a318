import { type Client, quote } from "../../support/client.ts";
import { uploadPhoto } from "../../surface/routes.ts";
import { BARCODES } from "./product-files.ts";
import { productIdOf } from "./products.ts";
import type { Step } from "./step.ts";
import { AWKWARD_TEXT, barcode } from "./values.ts";

async function submit(client: Client, call: string): Promise<string> {
  const { submission } = await client.mutate(call, "submission { id }");
  return submission.id;
}

export const fillSubmissions: Step = async ({ shopper, moderator }) => {
  const publicPhoto = await uploadPhoto(shopper, "crimson");
  const privatePhoto = await uploadPhoto(shopper, "gold");
  const yoghurt = await productIdOf(shopper, BARCODES.yoghurt);
  const propose = (input: string) => submit(shopper, `submissionCreate(input: { ${input} })`);

  const approved = await propose(`
    barcode: "${BARCODES.submitted}", country: "PL", language: "pl", name: "Dżem wiśniowy"
    ingredients: "wiśnie, cukier", allergens: [], traces: [TREE_NUTS], notes: ${quote(AWKWARD_TEXT)}
    nutrition: { energyKj: 670, energyKcal: 160, carbohydrates: 39, sugars: 38 }, photos: [{ id: "${publicPhoto}" }]`);
  const rejected = await propose(`barcode: "${barcode(20)}", country: "PL", name: "Not a food"`);
  const merged = await propose(`barcode: "${barcode(21)}", country: "PL", name: "Jogurt"`);
  const pending = await submit(
    shopper,
    `correctionCreate(productId: "${yoghurt}", input: {
      servingSize: "150 g", photos: [{ id: "${privatePhoto}", kind: NUTRITION }]
    })`,
  );
  await moderator.mutate(
    `submissionApprove(id: "${approved}", isPhotoChecked: true, note: "Dzięki")`,
  );
  await moderator.mutate(`submissionReject(id: "${rejected}", reason: ${quote(AWKWARD_TEXT)})`);
  await moderator.mutate(`submissionMerge(id: "${merged}", productId: "${yoghurt}")`);

  return [
    ...[approved, rejected, merged, pending].map((id) => ({
      about: `submission ${id}`,
      token: moderator.token,
      query: `{ submission(id: "${id}") {
        kind status barcode country name notes reason createdAt decidedAt decidedBy { id }
        product { id } values { field value } photos { id kind url width height }
        submitter { person { id } trust }
      } }`,
    })),
    { about: "a public photo", download: `/photos/${publicPhoto}` },
    { about: "a private photo", token: shopper.token, download: `/photos/${privatePhoto}` },
    { about: "a private photo, to a stranger", download: `/photos/${privatePhoto}` },
  ];
};
