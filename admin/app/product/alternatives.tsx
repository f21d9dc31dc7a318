import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Card, Grade, Loaded, Table } from "../../components/ui/index.ts";
import type { ProductProps } from "./product.ts";

const ALTERNATIVES = graphql(`
  query ProductAlternatives($id: ID!) {
    product(id: $id) {
      alternatives {
        reason
        product {
          ...ProductName
          ...ProductGrade
        }
      }
    }
  }
`);

export function AlternativesCard({ product: { id, scores } }: ProductProps): ReactNode {
  return (
    <Card title="Healthier alternatives">
      <Loaded load={useLoad(ALTERNATIVES, { id })}>
        {(data) => (
          <Table
            label="Healthier alternatives"
            rows={data.product?.alternatives ?? []}
            rowKey={({ product }) => product.id}
            empty={
              scores?.unhealthiness
                ? "Nothing like it scores better."
                : "It has no score to compare."
            }
            columns={[
              {
                header: "Product",
                cell: ({ product, reason }) => (
                  <>
                    <ProductLink product={product} /> <span className="muted">{product.brand}</span>
                    <small>{reason}</small>
                  </>
                ),
              },
              {
                header: "Nutri-Score",
                kind: "number",
                cell: ({ product }) => <Grade grade={product.scores?.nutriScore.grade} />,
              },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
