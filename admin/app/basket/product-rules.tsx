import type { ReactNode } from "react";
import type { ProductNameFragment } from "../../api/index.ts";
import { ProductFinder } from "../../components/product/product-finder.tsx";
import { nameOf } from "../../components/product/product-link.tsx";
import { Badge, Button, NumberField } from "../../components/ui/index.ts";
import { type Pick, type WishesProps, withPick } from "./form-values.ts";

/** The products that a basket must hold, and those that it must not. */
export function Picks({ wishes, edit, country }: WishesProps & { country: string }): ReactNode {
  const { picks } = wishes;
  const setPacks = (pick: Pick, packs: string): void =>
    edit({ picks: picks.with(picks.indexOf(pick), { ...pick, packs }) });

  const actionsFor = (product: ProductNameFragment): ReactNode =>
    [true, false].map((isKept) => {
      const [verb, name] = [isKept ? "Keep" : "Leave out", nameOf(product)];
      const pick = { id: product.id, name, isKept, packs: "" };
      return (
        <Button
          key={verb}
          variant="quiet"
          aria-label={`${verb} ${name}`}
          onClick={() => edit({ picks: withPick(picks, pick) })}
        >
          {verb}
        </Button>
      );
    });

  return (
    <>
      {picks.map((pick) => (
        <div key={pick.id} className="basket-pick" role="group" aria-label={pick.name}>
          <span>
            <Badge tone={pick.isKept ? "good" : "neutral"}>
              {pick.isKept ? "Kept" : "Left out"}
            </Badge>{" "}
            {pick.name}
          </span>
          {pick.isKept && (
            <NumberField
              label="Packs"
              name={`packs-${pick.id}`}
              placeholder="Any"
              value={pick.packs}
              onValue={(packs) => setPacks(pick, packs)}
            />
          )}
          <Button
            variant="quiet"
            aria-label={`Forget ${pick.name}`}
            onClick={() => edit({ picks: picks.filter((each) => each !== pick) })}
          >
            Forget
          </Button>
        </div>
      ))}
      <ProductFinder country={country} actionsFor={actionsFor} />
    </>
  );
}
