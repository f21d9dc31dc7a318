import type { ReactNode } from "react";
import { BASIS_LABELS } from "../../components/label/nutrients.ts";
import { formatAmount } from "../../components/label/nutrition-values.ts";
import {
  capitalise,
  countryName,
  DescriptionList,
  Empty,
  humanise,
  Notice,
  Section,
  UNKNOWN,
} from "../../components/ui/index.ts";
import type { Conflict } from "./conflict.ts";

/** The rest of the product's label, which often shows which source is right. */
export function ProductEvidence({ conflict }: { conflict: Conflict }): ReactNode {
  const { category, quantity, countries, ingredients, nutrition, images } = conflict.product;
  const photos = images.map(({ kind, url }) => (
    <a key={kind} href={url} target="_blank" rel="noreferrer noopener">
      {humanise(kind)}
    </a>
  ));

  return (
    <div className="item-columns served-label">
      <Section title="The product, as served">
        <DescriptionList
          pairs={[
            ["Category", category?.name ?? UNKNOWN],
            ["Pack size", quantity?.text ?? UNKNOWN],
            ["Sold in", countries.map(countryName).join(", ") || UNKNOWN],
            ["Ingredients", ingredients?.text ?? UNKNOWN],
            photos.length > 0 && [
              "Photos",
              <span key="photos" className="row">
                {photos}
              </span>,
            ],
          ]}
        />
        {nutrition?.failedChecks.map(({ message }) => (
          <Notice key={message} tone="warning">
            {message}
          </Notice>
        ))}
      </Section>
      <Section title={nutrition ? `Per ${BASIS_LABELS[nutrition.basis]}` : "Nutrition"}>
        {!nutrition && <Empty>{UNKNOWN}</Empty>}
        {nutrition && (
          <DescriptionList
            pairs={nutrition.values.map(({ name, amount, qualifier, unit }) => [
              capitalise(name),
              <span key={name} className="number">
                {formatAmount(Number(amount.toFixed(amount < 100 ? 2 : 0)), qualifier)} {unit}
              </span>,
            ])}
          />
        )}
      </Section>
    </div>
  );
}
