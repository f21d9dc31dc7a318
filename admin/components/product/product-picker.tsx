import "./product-picker.css";
import { type ReactNode, useState } from "react";
import type { Allergen, PickedProductFragment, ProductNameFragment } from "../../api/index.ts";
import { Button, FailureNotice, formatNumber, joinParts, TextField } from "../ui/index.ts";
import { AllergyRisks } from "./allergy-risk.tsx";
import { nameOf } from "./product-link.tsx";
import { formatCountries, ProductMarks } from "./product-marks.tsx";
import { type Matches, useProductMatches } from "./use-product-matches.ts";

/** What the picker finds has every field. What a page already holds may have the names alone. */
export type PickedProduct = ProductNameFragment & Partial<PickedProductFragment>;

/** One product is chosen, with radio buttons. */
interface Choosing {
  value: PickedProduct | undefined;
  onValue: (product: PickedProduct) => void;
  /** The name of the radio buttons in a form. */
  name?: string;
}

/** Each product has buttons of its own. */
interface Acting {
  actionsFor: (product: PickedProduct) => ReactNode;
}

type ProductPickerProps = (Choosing | Acting) & {
  label?: string;
  /** Whose products come first. The others follow. */
  country?: string;
  /** Allergens to mark besides the viewer's saved ones. */
  alsoAvoid?: Allergen[];
  defaultQuery?: string;
  /** A product that is not to be offered. */
  exceptId?: string;
  /** What to offer until something is typed. */
  suggestions?: { label: string; products: readonly PickedProduct[] };
  /** What to do when nothing matches. */
  emptyHint?: string;
};

const FEW = 8;
const MANY = 40;

/** A product with what tells it from others of its name. */
export function ProductDescription({ product }: { product: PickedProduct }): ReactNode {
  const { brand, quantity, barcode, countries } = product;
  return (
    <span className="picker-product">
      {nameOf(product)} <ProductMarks product={product} />{" "}
      <AllergyRisks of={{ allergyRisks: product.allergyRisks ?? [] }} />
      <small className="muted">
        {joinParts(
          brand,
          quantity?.text,
          barcode ?? "No barcode",
          countries && formatCountries(countries),
        )}
      </small>
    </span>
  );
}

function Match({ product, mode }: { product: PickedProduct; mode: Choosing | Acting }): ReactNode {
  return "actionsFor" in mode ? (
    <div className="picker-match">
      <ProductDescription product={product} />
      {mode.actionsFor(product)}
    </div>
  ) : (
    <label className="picker-match">
      <input
        type="radio"
        name={mode.name ?? "productId"}
        value={product.id}
        checked={product.id === mode.value?.id}
        onChange={() => mode.onValue(product)}
      />
      <ProductDescription product={product} />
    </label>
  );
}

function without(id: string | undefined, { products, total }: Matches): Matches {
  const others = products.filter((product) => product.id !== id);
  return { products: others, total: total - (products.length - others.length) };
}

/** Finds any product by name, brand or barcode: in any country, and for staff retired ones too. */
export function ProductPicker(props: ProductPickerProps): ReactNode {
  const { label = "Find a product", country, exceptId, suggestions, emptyHint } = props;
  const [text, setText] = useState(props.defaultQuery ?? "");
  const [first, setFirst] = useState(FEW);
  const load = useProductMatches(text, { first, country, alsoAvoid: props.alsoAvoid });
  const matches = load?.data && without(exceptId, load.data);

  const offered: readonly PickedProduct[] = (load ? matches : suggestions)?.products ?? [];
  const chosen = "value" in props ? props.value : undefined;
  // The chosen product stays in sight, whatever is typed next.
  const products =
    chosen && !offered.some(({ id }) => id === chosen.id) ? [chosen, ...offered] : offered;
  const hasMore = matches && matches.total > matches.products.length;

  return (
    <>
      <TextField
        label={label}
        type="search"
        placeholder="Name, brand or barcode"
        maxLength={200}
        value={text}
        onValue={setText}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <FailureNotice failure={load?.failure} onRetry={load?.refresh} />
      {products.length > 0 && (
        <fieldset className="field">
          <legend>{load ? "Matching products" : (suggestions?.label ?? "Chosen product")}</legend>
          <div className="picker-matches">
            {products.map((product) => (
              <Match key={product.id} product={product} mode={props} />
            ))}
          </div>
        </fieldset>
      )}
      <div className={matches?.total === 0 || hasMore ? "row" : "visually-hidden"}>
        <output className="muted">
          {matches?.total === 0 && `No product matches. ${emptyHint ?? ""}`}
          {hasMore &&
            `${matches.products.length} of ${formatNumber(matches.total)} matches are shown. Type more to narrow them.`}
        </output>
        {hasMore && first === FEW && (
          <Button variant="quiet" onClick={() => setFirst(MANY)}>
            Show more
          </Button>
        )}
      </div>
    </>
  );
}
