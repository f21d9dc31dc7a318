import type { ReactNode } from "react";
import { type Allergen, type ProductNameFragment, useLoad } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { ProductPicker } from "../../components/product/product-picker.tsx";
import { nameOf } from "../../components/product/product-link.tsx";
import { Badge, Button, NumberField } from "../../components/ui/index.ts";
import { type BasketValuesProps, type ProductRule, withRule } from "./form-values.ts";
import { PRODUCT_RISKS } from "./operations.ts";

function KeptProductRisks(variables: { id: string; alsoAvoid: Allergen[] }): ReactNode {
  const product = useLoad(PRODUCT_RISKS, variables).data?.product;
  return product && <AllergyRisks of={product} />;
}

/** The products that a basket must hold, and those that it must not. */
export function ProductRules({
  values,
  edit,
  country,
}: BasketValuesProps & { country: string }): ReactNode {
  const { picks, avoidAllergens } = values;
  const setPacks = (rule: ProductRule, packs: string): void =>
    edit({ picks: picks.with(picks.indexOf(rule), { ...rule, packs }) });

  const actionsFor = (product: ProductNameFragment): ReactNode =>
    [true, false].map((isKept) => {
      const [verb, name] = [isKept ? "Keep" : "Leave out", nameOf(product)];
      const rule = { id: product.id, name, isKept, packs: "" };
      return (
        <Button
          key={verb}
          variant="quiet"
          aria-label={`${verb} ${name}`}
          onClick={() => edit({ picks: withRule(picks, rule) })}
        >
          {verb}
        </Button>
      );
    });

  return (
    <>
      {picks.map((rule) => (
        <div key={rule.id} className="basket-rule" role="group" aria-label={rule.name}>
          <span>
            <Badge tone={rule.isKept ? "good" : "neutral"}>
              {rule.isKept ? "Kept" : "Left out"}
            </Badge>{" "}
            {rule.name}{" "}
            {rule.isKept && <KeptProductRisks id={rule.id} alsoAvoid={avoidAllergens} />}
          </span>
          {rule.isKept && (
            <NumberField
              label="Packs"
              kind="whole"
              name={`packs-${rule.id}`}
              placeholder="Any"
              value={rule.packs}
              onValue={(packs) => setPacks(rule, packs)}
            />
          )}
          <Button
            variant="quiet"
            aria-label={`Forget ${rule.name}`}
            onClick={() => edit({ picks: picks.filter((each) => each !== rule) })}
          >
            Forget
          </Button>
        </div>
      ))}
      <ProductPicker country={country} alsoAvoid={avoidAllergens} actionsFor={actionsFor} />
    </>
  );
}
