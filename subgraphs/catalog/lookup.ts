import { InputError, parseCountry } from "../../lib/base/index.ts";
import { type Barcode, EVERYWHERE, readBarcode, requireCheckDigit } from "../../lib/food/index.ts";
import type { Context } from "./loaders.ts";
import { chooseCandidate, isSoldIn, type Product } from "./products.ts";

type Loaders = Context["loaders"];

export interface BarcodeLookup {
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
  const candidates = await loaders.candidates.load(barcode);
  const dependsOnCountry =
    candidates.length > 1 || candidates.some(({ codeMarket }) => codeMarket !== EVERYWHERE);
  return chooseCandidate(
    candidates,
    country ?? (dependsOnCountry ? await loaders.country() : null),
  );
}

/** One barcode of a batch. A bad one is answered with its problem, and spoils no other. */
export async function lookUp(
  loaders: Loaders,
  input: string,
  given?: string | null,
): Promise<BarcodeLookup> {
  const country = parseCountry(given) ?? (await loaders.country());
  const answer: BarcodeLookup = {
    input,
    barcode: null,
    isInStore: false,
    product: null,
    isCrossCountry: false,
    problem: null,
  };
  try {
    const barcode = readBarcode(input);
    answer.barcode = barcode.code;
    answer.isInStore = barcode.inStoreItem !== null;
    answer.product = await findProduct(loaders, barcode, country);
    if (answer.product) {
      answer.isCrossCountry = !isSoldIn(answer.product, country);
    } else {
      requireCheckDigit(barcode);
    }
  } catch (error) {
    if (!(error instanceof InputError)) {
      throw error;
    }
    answer.problem = error.message;
  }
  return answer;
}
