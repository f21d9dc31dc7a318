import type { ReactNode } from "react";
import { graphql, type ListedProductFragment } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { DoubtLine } from "../../components/product/doubts.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import { formatCountries, ProductMarks } from "../../components/product/product-marks.tsx";
import { formatNumber, Grade, joinParts, Table } from "../../components/ui/index.ts";

graphql(`
  fragment ListedProduct on Product {
    ...PickedProduct
    ...ProductGrade
    ...ProductDoubts
    category {
      name(language: "en")
    }
    scores {
      novaGroup
      unhealthiness {
        value
      }
    }
  }
`);

function numberOrUnknown(value: number | null | undefined): ReactNode {
  return value ?? <span className="muted">{formatNumber(null)}</span>;
}

interface ProductTableProps {
  products: readonly ListedProductFragment[];
  hasCountries: boolean;
  empty: ReactNode;
}

export function ProductTable({ products, hasCountries, empty }: ProductTableProps): ReactNode {
  return (
    <Table
      label="Products"
      rows={products}
      empty={empty}
      columns={[
        {
          header: "Product",
          cell: (product) => (
            <span className="wrap-anywhere">
              <ProductLink product={product} />{" "}
              <span className="muted">{joinParts(product.brand, product.quantity?.text)}</span>{" "}
              <ProductMarks product={product} /> <AllergyRisks of={product} />
              <DoubtLine product={product} />
            </span>
          ),
        },
        hasCountries && {
          header: "Sold in",
          cell: ({ countries }) => formatCountries(countries),
          isWideOnly: true,
        },
        { header: "Category", cell: ({ category }) => category?.name, isWideOnly: true },
        {
          header: "Barcode",
          cell: ({ barcode }) => <span className="digits muted">{barcode}</span>,
          isWideOnly: true,
        },
        {
          header: "NOVA",
          kind: "number",
          cell: ({ scores }) => numberOrUnknown(scores?.novaGroup),
          isWideOnly: true,
        },
        {
          header: "Unhealthiness",
          kind: "number",
          cell: ({ scores }) => numberOrUnknown(scores?.unhealthiness?.value),
          isWideOnly: true,
        },
        {
          header: "Nutri-Score",
          kind: "number",
          cell: ({ scores }) => <Grade grade={scores?.nutriScore.grade} />,
        },
      ]}
    />
  );
}
