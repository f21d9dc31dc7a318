import Link from "next/link";
import type { ReactNode } from "react";
import { graphql, type PlanFragment } from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import { Card } from "../../components/ui/index.ts";

graphql(`
  fragment Plan on DailyPlan {
    disclaimer
    isDayOver
    suggestions {
      message
      products {
        ...ProductName
        ...ProductAllergyRisks
      }
    }
  }
`);

export function PlanCard({ plan }: { plan: PlanFragment }): ReactNode {
  return (
    <Card title={plan.isDayOver ? "How the day went" : "Plan"}>
      <ul className="day-advice">
        {plan.suggestions.map(({ message, products }) => (
          <li key={message}>
            {message}
            {!plan.isDayOver && products.length > 0 && (
              <ul className="bullets">
                {products.map((product) => (
                  <li key={product.id}>
                    <ProductLink product={product} /> <span className="muted">{product.brand}</span>{" "}
                    <AllergyRisks of={product} />
                  </li>
                ))}
              </ul>
            )}
          </li>
        ))}
      </ul>
      <p className="muted">
        Foods are chosen for <Link href="/diet">your diet and allergies</Link>. {plan.disclaimer}
      </p>
    </Card>
  );
}
