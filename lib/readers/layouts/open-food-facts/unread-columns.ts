import { CORE_NUTRIENT_NAMES } from "../../../food/index.ts";
import { isProductField } from "./fields.ts";
import { NUTRIENT_IDS } from "./nutrient-ids.ts";
import { isNutrimentKey } from "./nutriments.ts";
import { isSetColumn } from "./set-columns.ts";

const MAX_NAMED_COLUMNS = 5;

/** Enough for a flattened path, of which the end tells most. */
const MAX_NAME_LENGTH = 120;

/** Columns in the usual form, for one of the many nutrients that Provender does not keep. */
const OTHER_NUTRIENT = /^[a-z\d-]+(?:_prepared)?_(?:100g|serving|value|unit|modifier)$/;

/** Columns that mention nutrition and hold no figure. */
const ABOUT_NUTRITION =
  /^(?:no_nutri|image_|off:|nutrition[_-](?:grade|score|data$))|_tags$|^nutrition\.no_nutrition/;

const CORE_IDS = CORE_NUTRIENT_NAMES.map((nutrient) => NUTRIENT_IDS[nutrient]);
const NUTRITION_WORD = new RegExp(
  `nutri(?:tion|ent|ment)|(?<![a-z])(?:energy|protein|fibre|${CORE_IDS.join("|")})(?![a-z])`,
);

function isUnreadNutrition(name: string): boolean {
  const isRead = isProductField(name) || isNutrimentKey(name) || isSetColumn(name);
  const isExpected = OTHER_NUTRIENT.test(name) || ABOUT_NUTRITION.test(name);
  return !isRead && !isExpected && NUTRITION_WORD.test(name);
}

/** Names the columns that look like nutrition and are not read, so that a new layout is noticed. */
export function unreadNutritionWarnings(names: string[]): string[] {
  const unread = names.filter(isUnreadNutrition);
  if (unread.length === 0) {
    return [];
  }
  const named = unread
    .slice(0, MAX_NAMED_COLUMNS)
    .map((name) => JSON.stringify(name.slice(0, MAX_NAME_LENGTH)));
  const others = unread.length - named.length;
  return [
    `These columns look like nutrition and are not read: ${named.join(", ")}` +
      `${others > 0 ? ` and ${others} more` : ""}. The export's layout may have changed.`,
  ];
}
