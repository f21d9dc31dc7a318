import type { ReactNode } from "react";
import { graphql, type PlanFragment } from "../../api/index.ts";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Card } from "../../components/ui/index.ts";

graphql(`
  fragment Plan on DailyPlan {
    disclaimer
    suggestions {
      message
      products {
        ...ProductName
      }
    }
  }
`);

export function PlanCard({ plan }: { plan: PlanFragment }): ReactNode {
  return (
    <Card title="Plan">
      <ul className="day-advice">
        {plan.suggestions.map(({ message, products }) => (
          <li key={message}>
            {message}
            {products.length > 0 && (
              <ul className="bullets">
                {products.map((product) => (
                  <li key={product.id}>
                    <ProductLink product={product} /> <span className="muted">{product.brand}</span>
                  </li>
                ))}
              </ul>
            )}
          </li>
        ))}
      </ul>
      <p className="muted">{plan.disclaimer}</p>
    </Card>
  );
}
