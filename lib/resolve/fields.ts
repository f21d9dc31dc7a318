import { z } from "zod";
import {
  capitalise,
  countryCode,
  enumInWords,
  InputError,
  languageCode,
  quote,
  round,
} from "../base/index.ts";
import {
  BASIS_NAMES,
  CONTROVERSIES,
  ESTIMATE_FIELDS,
  type Field,
  type FieldValue,
  IMAGE_KINDS,
  isExtraNutrient,
  NUTRI_SCORE_GRADES,
  NUTRIENT_FIELDS,
  type Nutrient,
  type NutrientField,
  NUTRIENTS,
  type NutrientValue,
  PREPARATION_METHODS,
  type TableName,
} from "../food/index.ts";

export const FIELD_GROUPS = [
  "ALLERGENS",
  "NUTRITION",
  "INGREDIENTS",
  "IDENTITY",
  "IMAGES",
] as const;
export type FieldGroup = (typeof FIELD_GROUPS)[number];

interface FieldRule {
  label: string;
  group: FieldGroup;
  schema: z.ZodType;
  /**
   * How the claims of several sources combine. By default the best is served, and any that
   * differ from it raise a conflict.
   * - `union`: all items are served, with no conflict.
   * - `unionWithConflict`: all items are served, and a difference raises a conflict.
   * - `bestWithoutConflict`: the best is served, with no conflict.
   */
  mergeRule?: "union" | "unionWithConflict" | "bestWithoutConflict";
  /** The field describes the record and not the food, so the trust score ignores it. */
  isMetadata?: true;
}

function text(maxLength: number): z.ZodType {
  return z
    .string()
    .min(1, "must not be empty")
    .max(maxLength, `must have at most ${maxLength} characters`);
}

function textList(maxItems: number): z.ZodType {
  return z.array(text(500)).max(maxItems, `must have at most ${maxItems} items`);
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
const PERCENT = z.number().min(0).max(100);
const AMOUNT = z.object({ amount: z.number().min(-1e12).max(1e12) });

function identityRule(label: string, schema: z.ZodType, overrides?: Partial<FieldRule>): FieldRule {
  return { label, group: "IDENTITY", schema, ...overrides };
}

function ingredientsRule(
  label: string,
  schema: z.ZodType,
  overrides?: Partial<FieldRule>,
): FieldRule {
  return { label, group: "INGREDIENTS", schema, ...overrides };
}

const METADATA = { mergeRule: "bestWithoutConflict", isMetadata: true } as const;

const RULES = new Map<string, FieldRule>([
  ["name", identityRule("Name", NAME)],
  ["language", identityRule("Language", LANGUAGE, METADATA)],
  ["brand", identityRule("Brand", text(500))],
  ["category", identityRule("Category", text(60))],
  ["sourceCategories", identityRule("Source categories", textList(200), { mergeRule: "union" })],
  ["labels", identityRule("Labels", textList(200), { mergeRule: "union" })],
  ["countries", identityRule("Countries", z.array(COUNTRY).max(250), { mergeRule: "union" })],
  ["stores", identityRule("Stores", textList(200), { mergeRule: "union" })],
  ["quantity", identityRule("Pack size", text(500))],
  ["servingSize", identityRule("Serving size", text(500))],
  ["preparationMethod", identityRule("Preparation method", z.enum(PREPARATION_METHODS))],
  [
    "allergens",
    {
      label: "Allergens",
      group: "ALLERGENS",
      schema: textList(200),
      mergeRule: "unionWithConflict",
    },
  ],
  [
    "traces",
    { label: "Traces", group: "ALLERGENS", schema: textList(200), mergeRule: "unionWithConflict" },
  ],
  ["ingredients.text", ingredientsRule("Ingredients", INGREDIENTS)],
  ["ingredients.language", ingredientsRule("Language of the ingredients", LANGUAGE, METADATA)],
  [
    "ingredients.additives",
    ingredientsRule("Additives", textList(200), { mergeRule: "bestWithoutConflict" }),
  ],
  ["ingredients.fruitVegetablesLegumes", ingredientsRule("Fruit, vegetables and legumes", PERCENT)],
  [
    "ingredients.fruitVegetablesLegumesEstimate",
    ingredientsRule("Fruit, vegetables and legumes, estimated", PERCENT, {
      mergeRule: "bestWithoutConflict",
    }),
  ],
  ["scores.novaGroup", ingredientsRule("NOVA group", z.int().min(1).max(4))],
  ["scores.controversy", ingredientsRule("Controversy", z.enum(CONTROVERSIES))],
  [
    "scores.nutriScore.publishedGrade",
    identityRule("Published Nutri-Score", z.enum(NUTRI_SCORE_GRADES)),
  ],
  ...[...NUTRIENT_FIELDS].map(([field, nutrient]): [string, FieldRule] => {
    const suffix = field.startsWith("prepared") ? ", as prepared" : "";
    return [
      field,
      { label: capitalise(NUTRIENTS[nutrient].label + suffix), group: "NUTRITION", schema: AMOUNT },
    ];
  }),
  ...[...ESTIMATE_FIELDS].map(([field, nutrient]): [string, FieldRule] => [
    field,
    {
      label: capitalise(`${NUTRIENTS[nutrient].label}, estimated`),
      group: "NUTRITION",
      schema: AMOUNT,
      mergeRule: "bestWithoutConflict",
    },
  ]),
  ...IMAGE_KINDS.map((kind): [string, FieldRule] => [
    `images.${kind}`,
    { label: `${capitalise(kind)} photo`, group: "IMAGES", schema: IMAGE },
  ]),
  ["isRetired", identityRule("Retired", z.boolean(), { isMetadata: true })],
  ["isDemo", identityRule("Demo", z.boolean(), METADATA)],
]);

const POSITIONS = new Map([...RULES.keys()].map((field, position) => [field, position]));
export const LANGUAGE_NAMES = new Intl.DisplayNames("en", { type: "language" });

function findRule(field: string): FieldRule | undefined {
  const known = RULES.get(field);
  if (known) {
    return known;
  }
  const [, kind, language] = /^(names|ingredients\.texts)\.([a-z]{2})$/.exec(field) ?? [];
  if (!language) {
    return undefined;
  }
  const name = LANGUAGE_NAMES.of(language) ?? language;
  const rule =
    kind === "names"
      ? identityRule(`Name in ${name}`, NAME)
      : ingredientsRule(`Ingredients in ${name}`, INGREDIENTS);
  RULES.set(field, rule);
  return rule;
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
  return findRule(field) ?? identityRule(field, z.never());
}

/** Sorts fields in the order of a label, with translations right after their originals. */
export function byFieldOrder(a: Field, b: Field): number {
  const positionOf = (field: Field): number =>
    POSITIONS.get(field) ??
    (POSITIONS.get(field.startsWith("names") ? "name" : "ingredients.text") ?? 0) + 0.5;
  return positionOf(a) - positionOf(b) || a.localeCompare(b);
}

/** Whether the field serves the items of all its claims together. */
export function isUnionField(field: Field): boolean {
  const { mergeRule } = fieldRuleOf(field);
  return mergeRule === "union" || mergeRule === "unionWithConflict";
}

export function isNutrientField(field: Field): field is NutrientField {
  return NUTRIENT_FIELDS.has(field as NutrientField);
}

export function isExtraNutrientField(field: Field): boolean {
  return isExtraNutrient(NUTRIENT_FIELDS.get(field as NutrientField) ?? "");
}

export function isNutrientValue(value: FieldValue | null | undefined): value is NutrientValue {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The table that a nutrient's field belongs to. */
export function tableNameOf(field: Field): TableName | undefined {
  return isNutrientField(field) ? (field.slice(0, field.indexOf(".")) as TableName) : undefined;
}

export function isAllergenList(field: Field): field is "allergens" | "traces" {
  return field === "allergens" || field === "traces";
}

export function isIngredientText(field: Field): boolean {
  return field === "ingredients.text" || field.startsWith("ingredients.texts.");
}

/** Returns why the value cannot be stored in the field, or undefined if it can. */
export function fieldValueProblem(field: Field, value: unknown): string | undefined {
  const issue = fieldRuleOf(field).schema.safeParse(value).error?.issues[0];
  return issue && `${field}: ${issue.message}.`;
}

/** Returns the value as the API shows it: a nutrient is its amount alone. */
export function plainValueOf(value: FieldValue | null | undefined): unknown {
  return isNutrientValue(value) ? value.amount : (value ?? null);
}

const NUTRIENTS_BY_FIELD = new Map<Field, Nutrient>([...NUTRIENT_FIELDS, ...ESTIMATE_FIELDS]);

export const QUALIFIER_SIGNS = { LESS_THAN: "<", MORE_THAN: ">", ABOUT: "~" };

/** Three decimals, or three figures of an amount that these would blur. */
function roundForDisplay(amount: number): number {
  return Math.abs(amount) < 0.01 ? Number(amount.toPrecision(3)) : round(amount, 3);
}

/** Formats a value for people: with units, and without tag prefixes or enum constants. */
export function formatFieldValue(
  field: Field,
  value: FieldValue | null | undefined,
): string | null {
  if (isNutrientValue(value)) {
    const { unit } = NUTRIENTS[NUTRIENTS_BY_FIELD.get(field) ?? "fat"];
    const { qualifier, amount, basis } = value;
    const sign = qualifier && qualifier !== "TRACES" ? QUALIFIER_SIGNS[qualifier] : "";
    const amountText =
      qualifier === "TRACES" ? "traces" : `${sign}${roundForDisplay(amount)} ${unit}`;
    return `${amountText} per ${BASIS_NAMES[basis]}`;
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
  if (value == null) {
    return null;
  }
  const isEnum = field === "preparationMethod" || field === "scores.controversy";
  return isEnum ? enumInWords(String(value)) : String(value);
}
