import { InputError, parseCountry } from "../../lib/base/index.ts";
import { type Barcode, EVERYWHERE, readBarcode, requireCheckDigit } from "../../lib/food/index.ts";
import type { Context } from "./loaders.ts";
import { chooseProduct, isSoldIn, type Product } from "./products.ts";

type Loaders = Context["loaders"];

interface BarcodeLookup {
  input: string;
  barcode: string | null;
  isInStore: boolean;
  product: Product | null;
  isCrossCountry: boolean;
  problem: string | null;
}

/** The viewer's country is read only for the few barcodes whose answer depends on it. */
export async function findProduct(
  loaders: Loaders,
  barcode: Barcode,
  country: string | null,
): Promise<Product | null> {
  const matches = await loaders.barcodeMatches.load(barcode);
  const dependsOnCountry =
    matches.length > 1 || matches.some(({ matchedMarket }) => matchedMarket !== EVERYWHERE);
  return chooseProduct(matches, country ?? (dependsOnCountry ? await loaders.country() : null));
}

/** Looks up one barcode of a batch. A bad barcode gets a `problem`, and does not fail the batch. */
export async function lookUpBarcode(
  loaders: Loaders,
  input: string,
  given?: string | null,
): Promise<BarcodeLookup> {
  const country = parseCountry(given) ?? (await loaders.country());
  const result: BarcodeLookup = {
    input,
    barcode: null,
    isInStore: false,
    product: null,
    isCrossCountry: false,
    problem: null,
  };
  try {
    const barcode = readBarcode(input);
    result.barcode = barcode.code;
    result.isInStore = barcode.inStoreItem !== null;
    result.product = await findProduct(loaders, barcode, country);
    if (result.product) {
      result.isCrossCountry = !isSoldIn(result.product, country);
    } else {
      requireCheckDigit(barcode);
    }
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw error;
    }
    result.problem = error.message;
  }
  return result;
}
