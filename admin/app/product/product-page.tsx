"use client";

import "./product.css";
import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, refreshAll, useLoad, useSubscription } from "../../api/index.ts";
import { DoubtNotice } from "../../components/product/doubts.tsx";
import { nameOf, productHref } from "../../components/product/product-link.tsx";
import { ScoreCharts } from "../../components/product/score-charts.tsx";
import {
  Badge,
  countryName,
  Empty,
  FailureNotice,
  formatCount,
  hrefOf,
  joinParts,
  Loading,
  Notice,
  Page,
  useFilters,
  useHasRole,
} from "../../components/ui/index.ts";
import { CuratorActions } from "./actions.tsx";
import { AlternativesCard } from "./alternatives.tsx";
import { DerivedValuesCard } from "./derived-values.tsx";
import { Credits, DetailsCard, PhotosCard } from "./details.tsx";
import { HistoryCard } from "./history.tsx";
import { AllergensCard, IngredientsCard } from "./ingredients.tsx";
import { NutritionCard } from "./nutrition.tsx";
import { PricesCard } from "./prices.tsx";
import { fieldsOf, PRODUCT, type ProductProps } from "./product.ts";
import { ReadinessCard } from "./readiness.tsx";
import { Summary } from "./summary.tsx";

const CHANGED = graphql(`
  subscription ShownProductChanged($id: ID!) {
    productChanged(productIds: [$id]) {
      id
    }
  }
`);

function Notices({ product }: ProductProps): ReactNode {
  const { id, isRetired, variants, suitability } = product;
  const disputed = fieldsOf(product).filter(({ hasOpenConflict }) => hasOpenConflict);
  const isCurator = useHasRole("CURATOR");
  return (
    <>
      <DoubtNotice product={product} />
      {isRetired && (
        <Notice tone="warning">It is retired: lists and barcode look-ups leave it out.</Notice>
      )}
      {disputed.length > 0 && (
        <Notice tone="warning">
          Sources disagree on {formatCount(disputed.length, "field")}:{" "}
          {disputed.map(({ label }) => label.toLowerCase()).join(", ")}.
          {isCurator && <Link href={hrefOf("/conflicts", { product: id })}>Decide</Link>}
        </Notice>
      )}
      {!!suitability?.reasons.length && (
        <Notice tone="warning">Against your preferences: {suitability.reasons.join(" ")}</Notice>
      )}
      {variants.length > 0 && (
        <Notice>
          <span className="row">
            Other recipes under this barcode:
            {variants.map((variant) => (
              <Link key={variant.id} href={productHref(variant)}>
                {variant.variantCountry ? countryName(variant.variantCountry) : "The common one"}
                {variant.isRetired && " (retired)"}
              </Link>
            ))}
          </span>
        </Notice>
      )}
    </>
  );
}

function Subtitle({ product }: ProductProps): ReactNode {
  const { brand, quantity, category, barcode, hasValidBarcode, variantCountry, isDemo } = product;
  return (
    <span className="row">
      {joinParts(brand, quantity?.text, category?.name, barcode)}
      {barcode && !hasValidBarcode && <Badge tone="warning">Not a valid barcode</Badge>}
      {variantCountry && <Badge tone="accent">Recipe for {countryName(variantCountry)}</Badge>}
      {product.mergedBarcodes.length > 0 && (
        <span>Also found by {product.mergedBarcodes.join(", ")}</span>
      )}
      {isDemo && <Badge>Invented for the demo</Badge>}
    </span>
  );
}

function ProductView({ product, children }: ProductProps & { children: ReactNode }): ReactNode {
  useSubscription(CHANGED, { id: product.id }, { onEvent: refreshAll });
  const actions = useHasRole("CURATOR") ? (
    <CuratorActions product={product} />
  ) : (
    <Link className="button" href={hrefOf("/contributions/new", { product: product.id })}>
      Suggest a correction
    </Link>
  );
  return (
    <Page title={nameOf(product)} summary={<Subtitle product={product} />} actions={actions}>
      {children}
      <Notices product={product} />
      <Summary product={product} />
      <div className="grid">
        <NutritionCard product={product} />
        <div className="stack loose product-column">
          <AllergensCard product={product} />
          <IngredientsCard product={product} />
        </div>
      </div>
      {product.scores && <ScoreCharts scores={product.scores} />}
      <div className="grid">
        <div className="stack loose product-column">
          <DetailsCard product={product} />
          {product.derivedValues.length > 0 && <DerivedValuesCard product={product} />}
          {product.images.length > 0 && <PhotosCard product={product} />}
        </div>
        <div className="stack loose product-column">
          <ReadinessCard product={product} />
          <PricesCard product={product} />
          <AlternativesCard product={product} />
        </div>
      </div>
      <HistoryCard product={product} />
      <Credits product={product} />
    </Page>
  );
}

function ProductWithId({ id }: { id: string }): ReactNode {
  const { data, failure, refresh } = useLoad(PRODUCT, { id });
  const failureNotice = <FailureNotice failure={failure} onRetry={refresh} />;
  if (data?.product) {
    return (
      <ProductView key={data.product.id} product={data.product}>
        {failureNotice}
      </ProductView>
    );
  }
  return (
    <Page title={data ? "No such product" : "Product"}>
      {failureNotice}
      {data && (
        <Empty>
          Check the address, or <Link href="/products">search the products</Link>.
        </Empty>
      )}
      {!data && !failure && <Loading />}
    </Page>
  );
}

/** The `key` stops the previous product, and its buttons, from showing while the next loads. */
export function ProductPage(): ReactNode {
  const [{ id }] = useFilters("id");
  return <ProductWithId key={id} id={id} />;
}
