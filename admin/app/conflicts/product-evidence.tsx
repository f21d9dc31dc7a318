import type { ReactNode } from "react";
import { BASIS_LABELS } from "../../components/label/nutrients.ts";
import { typedAmount } from "../../components/label/nutrition-values.ts";
import {
  capitalise,
  countryName,
  Empty,
  Facts,
  inWords,
  Notice,
  Section,
  UNKNOWN,
} from "../../components/ui/index.ts";
import type { Conflict } from "./conflict.ts";

/** The rest of the label, which often tells who is right. */
export function ProductEvidence({ conflict }: { conflict: Conflict }): ReactNode {
  const { category, quantity, countries, ingredients, nutrition, images } = conflict.product;
  const photos = images.map(({ kind, url }) => (
    <a key={kind} href={url} target="_blank" rel="noreferrer noopener">
      {inWords(kind)}
    </a>
  ));

  return (
    <div className="item-columns served-label">
      <Section title="The product, as served">
        <Facts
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
          <Facts
            pairs={nutrition.values.map(({ name, amount, qualifier, unit }) => [
              capitalise(name),
              <span key={name} className="number">
                {typedAmount(Number(amount.toFixed(amount < 100 ? 2 : 0)), qualifier)} {unit}
              </span>,
            ])}
          />
        )}
      </Section>
    </div>
  );
}
