import {
  InputError,
  parseCountry,
  parseLanguage,
  requireCount,
  requireInRange,
  requireText,
} from "../../lib/base/index.ts";
import {
  allergenStatementOf,
  type Controversy,
  deriveProfile,
  factEntries,
  type Facts,
  factsFromEntries,
  type FoodGroup,
  type Lexicon,
  type NutritionInput,
  perHundredFacts,
  type PreparationMethod,
  readNutritionInput,
  type ScoreInputs,
  scoreInputsOf,
  withEquivalents,
} from "../../lib/food/index.ts";
import { requireCategory, type ViewerContext } from "../catalog/index.ts";

export interface LabelInput {
  nutrition: NutritionInput;
  preparedNutrition?: NutritionInput | null;
  servingSize?: string | null;
  name?: string | null;
  category?: string | null;
  foodGroup?: FoodGroup | null;
  country?: string | null;
  ingredients?: string | null;
  language?: string | null;
  additives?: readonly string[] | null;
  fruitVegetablesLegumes?: number | null;
  preparationMethod?: PreparationMethod | null;
  controversy?: Controversy | null;
  novaGroup?: number | null;
}

function readAdditives(codes: readonly string[]): string[] {
  const field = ["input", "additives"];
  return requireCount(codes, [0, 100], field).map((code) => {
    if (!/^\s*E[ -]?\d{3,4}[a-z()]{0,6}\s*$/i.test(code)) {
      throw new InputError("INVALID_INPUT", "Each additive must be a code such as E250.", field);
    }
    return code;
  });
}

async function factsOfLabel(input: LabelInput, viewerContext: ViewerContext): Promise<Facts> {
  const readText = (
    key: "name" | "servingSize" | "ingredients",
    maxLength: number,
  ): string | undefined =>
    input[key]?.trim() ? requireText(input[key], maxLength, ["input", key]) : undefined;
  const readNumber = (
    key: "fruitVegetablesLegumes" | "novaGroup",
    range: [number, number],
  ): number | undefined =>
    input[key] == null ? undefined : requireInRange(input[key], range, ["input", key]);
  const readTable = (key: "nutrition" | "preparedNutrition"): Facts =>
    readNutritionInput(input[key] ?? {}, key, { basis: "PER_100G" }, ["input", key]);

  const country = parseCountry(input.country, ["input", "country"]);
  const language = parseLanguage(input.language, ["input", "language"]) ?? undefined;
  const category =
    input.category &&
    requireCategory(await viewerContext.categories(), input.category, ["input", "category"]);
  const facts: Facts = {
    ...readTable("nutrition"),
    ...readTable("preparedNutrition"),
    name: readText("name", 300),
    language,
    category: category ? category.slug : undefined,
    countries: country ? [country] : undefined,
    servingSize: readText("servingSize", 200),
    preparationMethod: input.preparationMethod ?? undefined,
    "ingredients.text": readText("ingredients", 20_000),
    "ingredients.language": language,
    "ingredients.additives": input.additives ? readAdditives(input.additives) : undefined,
    "ingredients.fruitVegetablesLegumes": readNumber("fruitVegetablesLegumes", [0, 100]),
    "scores.novaGroup": readNumber("novaGroup", [1, 4]),
    "scores.controversy": input.controversy ?? undefined,
  };
  return perHundredFacts(withEquivalents(factsFromEntries(factEntries(facts))));
}

/** Reads typed-in values as a product's would be read. They have no source and no barcode. */
export async function readLabel(
  input: LabelInput,
  viewerContext: ViewerContext,
  lexicon: Lexicon,
): Promise<ScoreInputs> {
  const facts = await factsOfLabel(input, viewerContext);
  const profile = deriveProfile(facts, [allergenStatementOf("label", facts)], lexicon);
  const inputs = scoreInputsOf({ facts, profile, hasValidBarcode: false, sourceConfidence: 0 });
  if (input.additives) {
    inputs.additives ??= [];
  }
  if (input.foodGroup) {
    inputs.foodGroup = input.foodGroup;
    inputs.isCategoryKnown = true;
  }
  return inputs;
}
