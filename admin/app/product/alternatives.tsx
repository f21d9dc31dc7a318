import { type ReactNode, useState } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Button, Card, Grade, LeftOut, Loaded, Table } from "../../components/ui/index.ts";
import type { ProductProps } from "./product.ts";

const ALTERNATIVES = graphql(`
  query ProductAlternatives($id: ID!, $first: Int!) {
    product(id: $id) {
      alternatives(first: $first) {
        reason
        product {
          ...ProductName
          ...ProductGrade
          ...ProductAllergyRisks
        }
      }
    }
  }
`);

const FEW = 5;
/** The most that the API gives. */
const MOST = 50;

export function AlternativesCard({ product: { id, scores } }: ProductProps): ReactNode {
  const [limit, setLimit] = useState(FEW);
  const load = useLoad(ALTERNATIVES, { id, first: MOST });
  const all = load.data?.product?.alternatives ?? [];
  const showAll = all.length > limit && (
    <Button variant="quiet" onClick={() => setLimit(MOST)}>
      Show more
    </Button>
  );
  return (
    <Card title="Healthier alternatives" actions={showAll}>
      <Loaded load={load}>
        {() => (
          <Table
            label="Healthier alternatives"
            rows={all.slice(0, limit)}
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
                    <ProductLink product={product} /> <span className="muted">{product.brand}</span>{" "}
                    <AllergyRisks of={product} />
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
      {all.length < MOST ? (
        <LeftOut shown={limit} total={all.length} />
      ) : (
        <p className="muted">
          The {limit} most similar of {MOST} or more are shown.
        </p>
      )}
    </Card>
  );
}
