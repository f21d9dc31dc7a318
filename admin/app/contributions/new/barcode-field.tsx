import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, useLoad } from "../../../api/index.ts";
import { nameOf } from "../../../components/product/product-link.tsx";
import { type Binding, hrefOf, TextField, useDebounced } from "../../../components/ui/index.ts";

const KNOWN = graphql(`
  query KnownBarcode($barcode: String!) {
    productsByBarcodes(barcodes: [$barcode]) {
      product {
        ...ProductName
      }
    }
  }
`);

/** Says that the catalog has the product before its whole label has been typed. */
export function BarcodeField(field: Binding): ReactNode {
  const barcode = useDebounced(field.value.trim());
  const { data } = useLoad(KNOWN, { barcode }, { isPaused: !barcode });
  const product = barcode && data?.productsByBarcodes[0]?.product;
  const warning = product && (
    <>
      This is {nameOf(product)}.{" "}
      <Link href={hrefOf("/contributions/new", { product: product.id })}>Correct it instead</Link>
    </>
  );
  return <TextField label="Barcode" inputMode="numeric" required warning={warning} {...field} />;
}
