import { z } from "zod";
import {
  capitalise,
  countryCode,
  InputError,
  enumInWords,
  languageCode,
  quote,
  round,
} from "../base/index.ts";
import {
  BASIS_NAMES,
  CONTROVERSIES,
  type Field,
  type FieldValue,
  IMAGE_KINDS,
  NUTRI_SCORE_GRADES,
  NUTRIENT_FIELDS,
  type NutrientField,
  NUTRIENTS,
  type NutrientValue,
  PREPARATION_METHODS,
} from "../food/index.ts";

export const FIELD_GROUPS = [
  "ALLERGENS",
  "NUTRITION",
  "INGREDIENTS",
  "IDENTITY",
  "IMAGES",
] as const;
export type FieldGroup = (typeof FIELD_GROUPS)[number];

export interface FieldRule {
  label: string;
  group: FieldGroup;
  shape: z.ZodType;
  /**
   * How claims meet. The best one is served, and others that differ are in conflict, unless they
   * are `united` (sets), `cautious` (united, yet in conflict) or `quiet` (never in conflict).
   */
  meeting?: "united" | "cautious" | "quiet";
  /** It describes the record and not the food, so it has no part in trust. */
  isBookkeeping?: true;
}

function text(longest: number): z.ZodType {
  return z
    .string()
    .min(1, "must not be empty")
    .max(longest, `must have at most ${longest} characters`);
}

function texts(most: number): z.ZodType {
  return z.array(text(500)).max(most, `must have at most ${most} items`);
}

const LANGUAGE = z
  .string()
  .refine((code) => languageCode(code) === code, "must be an ISO 639-1 code");
const COUNTRY = z
  .string()
  .refine((code) => countryCode(code) === code, "must be ISO 3166-1 alpha-2 codes");
const NAME = text(1000);
const INGREDIENTS = text(20_000);
const IMAGE = z
  .string()
  .max(2000)
  .regex(/^(?:https?:\/\/|\/photos\/)\S+$/, "must be an http or https URL");
const AMOUNT = z.object({ amount: z.number().min(-1e12).max(1e12) });

function identity(label: string, shape: z.ZodType, more?: Partial<FieldRule>): FieldRule {
  return { label, group: "IDENTITY", shape, ...more };
}

function ingredients(label: string, shape: z.ZodType, more?: Partial<FieldRule>): FieldRule {
  return { label, group: "INGREDIENTS", shape, ...more };
}

const ABOUT_THE_RECORD = { meeting: "quiet", isBookkeeping: true } as const;

const RULES = new Map<string, FieldRule>([
  ["name", identity("Name", NAME)],
  ["language", identity("Language", LANGUAGE, ABOUT_THE_RECORD)],
  ["brand", identity("Brand", text(500))],
  ["category", identity("Category", text(60))],
  ["sourceCategories", identity("Source categories", texts(200), { meeting: "united" })],
  ["labels", identity("Labels", texts(200), { meeting: "united" })],
  ["countries", identity("Countries", z.array(COUNTRY).max(250), { meeting: "united" })],
  ["stores", identity("Stores", texts(200), { meeting: "united" })],
  ["quantity", identity("Pack size", text(500))],
  ["servingSize", identity("Serving size", text(500))],
  ["preparationMethod", identity("Preparation method", z.enum(PREPARATION_METHODS))],
  ["allergens", { label: "Allergens", group: "ALLERGENS", shape: texts(200), meeting: "cautious" }],
  ["traces", { label: "Traces", group: "ALLERGENS", shape: texts(200), meeting: "cautious" }],
  ["ingredients.text", ingredients("Ingredients", INGREDIENTS)],
  ["ingredients.language", ingredients("Language of the ingredients", LANGUAGE, ABOUT_THE_RECORD)],
  ["ingredients.additives", ingredients("Additives", texts(200), { meeting: "quiet" })],
  [
    "ingredients.fruitVegetablesLegumes",
    ingredients("Fruit, vegetables and legumes", z.number().min(0).max(100)),
  ],
  ["scores.novaGroup", ingredients("NOVA group", z.int().min(1).max(4))],
  ["scores.controversy", ingredients("Controversy", z.enum(CONTROVERSIES))],
  [
    "scores.nutriScore.publishedGrade",
    identity("Published Nutri-Score", z.enum(NUTRI_SCORE_GRADES)),
  ],
  ...[...NUTRIENT_FIELDS].map(([field, nutrient]): [string, FieldRule] => {
    const suffix = field.startsWith("prepared") ? ", as prepared" : "";
    return [
      field,
      { label: capitalise(NUTRIENTS[nutrient].label + suffix), group: "NUTRITION", shape: AMOUNT },
    ];
  }),
  ...IMAGE_KINDS.map((kind): [string, FieldRule] => [
    `images.${kind}`,
    { label: `${capitalise(kind)} photo`, group: "IMAGES", shape: IMAGE },
  ]),
  ["isRetired", identity("Retired", z.boolean(), { isBookkeeping: true })],
  ["isDemo", identity("Demo", z.boolean(), ABOUT_THE_RECORD)],
]);

const PLACES = new Map([...RULES.keys()].map((field, place) => [field, place]));
const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });

function findRule(field: string): FieldRule | undefined {
  const known = RULES.get(field);
  const [, kind, language] =
    (!known && /^(names|ingredients\.texts)\.([a-z]{2})$/.exec(field)) || [];
  if (language) {
    const name = LANGUAGE_NAMES.of(language) ?? language;
    const rule =
      kind === "names"
        ? identity(`Name in ${name}`, NAME)
        : ingredients(`Ingredients in ${name}`, INGREDIENTS);
    RULES.set(field, rule);
    return rule;
  }
  return known;
}

export function requireField(name: string, path: string[] | null = null): Field {
  if (!findRule(name)) {
    throw new InputError(
      "INVALID_INPUT",
      `${quote(name)} is not a field, such as nutrition.sugars.`,
      path,
    );
  }
  return name as Field;
}

export function fieldRuleOf(field: Field): FieldRule {
  return findRule(field) ?? identity(field, z.never());
}

/** The order of a label, with translations beside their originals. */
export function byFieldOrder(a: Field, b: Field): number {
  const placeOf = (field: Field): number =>
    PLACES.get(field) ??
    (PLACES.get(field.startsWith("names") ? "name" : "ingredients.text") ?? 0) + 0.5;
  return placeOf(a) - placeOf(b) || a.localeCompare(b);
}

export function isNutrientField(field: Field): field is NutrientField {
  return NUTRIENT_FIELDS.has(field as NutrientField);
}

export function isNutrientValue(value: FieldValue | null | undefined): value is NutrientValue {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isIngredientText(field: Field): boolean {
  return field === "ingredients.text" || field.startsWith("ingredients.texts.");
}

/** Why the value cannot be stored in the field, if it cannot. */
export function fieldValueProblem(field: Field, value: unknown): string | undefined {
  const issue = fieldRuleOf(field).shape.safeParse(value).error?.issues[0];
  return issue && `${field}: ${issue.message}.`;
}

/** As the API shows it: a nutrient is its amount alone. */
export function plainValueOf(value: FieldValue | null | undefined): unknown {
  return isNutrientValue(value) ? value.amount : (value ?? null);
}

const SIGNS = { LESS_THAN: "<", MORE_THAN: ">", ABOUT: "~" };

/** For people: with units, and without tags' prefixes or enum constants. */
export function formatFieldValue(
  field: Field,
  value: FieldValue | null | undefined,
): string | null {
  if (isNutrientValue(value)) {
    const { unit } = NUTRIENTS[NUTRIENT_FIELDS.get(field as NutrientField) ?? "fat"];
    const { qualifier, amount, basis } = value;
    const shown =
      qualifier === "TRACES"
        ? "traces"
        : `${qualifier ? SIGNS[qualifier] : ""}${round(amount, 3)} ${unit}`;
    return `${shown} per ${BASIS_NAMES[basis]}`;
  }
  if (Array.isArray(value)) {
    const isTags = field !== "stores" && field !== "countries";
    const inPlainWords = (term: string): string =>
      enumInWords(term.replace(/^[a-z]{2}:/, ""))
        .replaceAll("-", " ")
        .trim();
    return [...new Set(isTags ? value.map(inPlainWords) : value)].join(", ") || "none";
  }
  if (typeof value === "boolean") {
    return value ? "yes" : "no";
  }
  const isConstant = field === "preparationMethod" || field === "scores.controversy";
  return value == null ? null : (isConstant ? enumInWords : String)(String(value));
}
