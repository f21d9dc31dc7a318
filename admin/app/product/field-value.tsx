import type { ReactNode } from "react";
import { graphql, type ValueInWordsFragment } from "../../api/index.ts";
import {
  countryName,
  languageName,
  optionLabel,
  UNKNOWN,
  useReferenceLists,
} from "../../components/ui/index.ts";

graphql(`
  fragment ValueInWords on FieldValue {
    field
    text
    value
  }
`);

/** A field's value as the API words it, with names in place of the codes that it leaves in. */
export function FieldValue({ of }: { of: ValueInWordsFragment | null | undefined }): ReactNode {
  const { categories } = useReferenceLists();
  if (!of?.text) {
    return <span className="muted">{UNKNOWN}</span>;
  }
  const { field, text, value } = of;
  if (field === "category") {
    return optionLabel(categories, text);
  }
  if (field === "countries" && Array.isArray(value) && value.length > 0) {
    return value.map(countryName).join(", ");
  }
  if (field.startsWith("ingredients.fruitVegetablesLegumes")) {
    return `${text}%`;
  }
  if (/^(?:preparedN|estimatedN|n)utrition\./.test(field)) {
    // A line may break before "per", and not between a number and its unit.
    return text.replace(/ (?!per)/g, "\u00a0");
  }
  return field.endsWith("language") ? languageName(text) : text;
}
