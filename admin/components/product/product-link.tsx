import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type ProductNameFragment } from "../../api/index.ts";
import { hrefOf } from "../ui/index.ts";

graphql(`
  fragment ProductName on Product {
    id
    name
    brand
    barcode
  }
  fragment ProductGrade on Product {
    scores {
      nutriScore {
        grade
      }
    }
  }
`);

export function nameOf({ name, barcode }: ProductNameFragment): string {
  return name ?? (barcode ? `Unnamed product ${barcode}` : "Unnamed product");
}

export function productHref({ id }: { id: string }): string {
  return hrefOf("/product", { id });
}

export function ProductLink({ product }: { product: ProductNameFragment }): ReactNode {
  return (
    <Link href={productHref(product)} prefetch={false}>
      {nameOf(product)}
    </Link>
  );
}
