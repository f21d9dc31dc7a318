/** Converts between the values of the proposal form and the API's submissions and inputs. */
import {
  type Allergen,
  type CopiedSubmissionFragment,
  type CorrectedProductFragment,
  type CorrectionInput,
  graphql,
  type ImageKind,
} from "../../../api/index.ts";
import { findNutrient, NUTRIENT_NAMES } from "../../../components/label/nutrients.ts";
import {
  formatAmount,
  type NutritionValues,
  parseNutrition,
} from "../../../components/label/nutrition-values.ts";

graphql(`
  fragment CorrectedProduct on Product {
    ...ProductName
    category {
      slug
    }
    quantity {
      text
    }
    servingSize {
      text
    }
    ingredients {
      text
    }
    allergens {
      allergen
      presence
    }
    nutrition {
      basis
      values {
        nutrient
        amount
        qualifier
      }
    }
  }
  fragment CopiedSubmission on Submission {
    kind
    barcode
    country
    notes
    allergens
    traces
    values {
      field
      value
      qualifier
      basis
    }
    product {
      ...CorrectedProduct
    }
  }
`);

/** The inputs that are typed as text and describe the product, with the fields that they stand for. */
const PRODUCT_TEXTS = {
  name: "name",
  brand: "brand",
  category: "category",
  quantity: "quantity",
  servingSize: "servingSize",
  ingredients: "ingredients.text",
} as const;

const TEXT_NAMES = [...Object.keys(PRODUCT_TEXTS), "country", "notes"] as TextName[];

export type TextName = keyof typeof PRODUCT_TEXTS | "barcode" | "country" | "notes";

export type AllergenList = "allergens" | "traces";

/** The boxes that were ticked or cleared, so that an allergen which arrives meanwhile stays. */
export type Ticks = Partial<Record<Allergen, boolean>>;

export interface UploadedPhoto {
  id: string;
  url: string;
  kind: ImageKind;
}

/** What the author has entered. Whatever is absent proposes nothing. */
export type Proposal = Partial<
  Record<TextName, string> &
    Record<AllergenList, Ticks> & { nutrition: NutritionValues; photos: UploadedPhoto[] }
>;

export type Product = CorrectedProductFragment;

export function servedTextsOf(product: Product | undefined): Proposal {
  return {
    name: product?.name ?? "",
    brand: product?.brand ?? "",
    category: product?.category?.slug ?? "",
    quantity: product?.quantity?.text ?? "",
    servingSize: product?.servingSize?.text ?? "",
    ingredients: product?.ingredients?.text ?? "",
  };
}

export function servedNutritionOf(product: Product | undefined): NutritionValues {
  const served: NutritionValues = { basis: product?.nutrition?.basis };
  for (const name of NUTRIENT_NAMES) {
    const line = findNutrient(product?.nutrition?.values, name);
    served[name] = line && formatAmount(line.amount, line.qualifier);
  }
  return served;
}

export function allergensIn(
  list: AllergenList,
  proposal: Proposal,
  product: Product | undefined,
): Allergen[] {
  const presence = list === "allergens" ? "CONTAINS" : "MAY_CONTAIN";
  const served = product?.allergens.filter((each) => each.presence === presence) ?? [];
  const ticks = { ...ticksOf(served.map(({ allergen }) => allergen)), ...proposal[list] };
  return (Object.keys(ticks) as Allergen[]).filter((allergen) => ticks[allergen]);
}

export function ticksOf(allergens: readonly Allergen[], isTicked = true): Ticks {
  return Object.fromEntries(allergens.map((allergen) => [allergen, isTicked]));
}

/** The values of an earlier submission, to start another from. Its photos belong to it alone. */
export function proposalOf(submission: CopiedSubmissionFragment): Proposal {
  const { barcode, country, notes, allergens, traces, values } = submission;
  const byField = new Map(values.map((each) => [each.field, each]));
  const nutrition: NutritionValues = {};
  const proposal: Proposal = {
    barcode,
    country: country ?? "",
    notes: notes ?? "",
    allergens: ticksOf(allergens ?? []),
    traces: ticksOf(traces ?? []),
    nutrition,
  };
  for (const [name, field] of Object.entries(PRODUCT_TEXTS)) {
    const { value } = byField.get(field) ?? {};
    if (typeof value === "string") {
      proposal[name as TextName] = value;
    }
  }
  for (const name of NUTRIENT_NAMES) {
    const { value, qualifier, basis } = byField.get(`nutrition.${name}`) ?? {};
    if (typeof value === "number") {
      nutrition[name] = formatAmount(value, qualifier);
      nutrition.basis = basis ?? undefined;
    }
  }
  return proposal;
}

export function inputOf(proposal: Proposal, product: Product | undefined): CorrectionInput {
  const texts = TEXT_NAMES.map((name) => [name, proposal[name]?.trim() || undefined]);
  const input = Object.fromEntries(texts) as CorrectionInput;
  for (const list of ["allergens", "traces"] as const) {
    const ticked = allergensIn(list, proposal, product);
    const served = allergensIn(list, {}, product);
    input[list] = ticked.toSorted().join() === served.toSorted().join() ? undefined : ticked;
  }
  const nutrition = { basis: product?.nutrition?.basis, ...proposal.nutrition };
  if (NUTRIENT_NAMES.some((name) => nutrition[name]?.trim())) {
    input.nutrition = parseNutrition(nutrition);
  }
  return { ...input, photos: proposal.photos?.map(({ id, kind }) => ({ id, kind })) };
}
