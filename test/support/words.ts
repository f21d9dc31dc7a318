import type { App } from "./app.ts";
import type { Json } from "./client.ts";

/** In the form of Open Food Facts' files, with invented foods. */
export const INGREDIENT_TAXONOMY = {
  "en:fish": { name: { en: "Fish" }, allergens: { en: "en:fish" } },
  "en:quexlin": { name: { en: "Quexlin", pl: "Kweksyk" }, parents: ["en:fish"] },
};

/** Those that a product contains or may contain. */
export async function presentAllergens(app: App, barcode: string) {
  const query = `{ productByBarcode(barcode: "${barcode}") { allergens { allergen presence } } }`;
  const { allergens } = await app.clientFor().get(query);
  return allergens
    .filter(({ presence }: Json) => presence.includes("CONTAIN"))
    .map(({ allergen }: Json) => allergen);
}
