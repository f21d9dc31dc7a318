import type { ReactNode } from "react";
import { graphql, type ProductDoubtsFragment } from "../../api/index.ts";
import { Badge, Notice } from "../ui/index.ts";

graphql(`
  fragment ProductDoubts on Product {
    isDoubtful
    nutrition {
      failedChecks(includeExtras: true) {
        code
        level
        message
      }
    }
  }
`);

interface Props {
  product: ProductDoubtsFragment;
}

/** One message for each check that fails, as energy fails in both of its units. */
function errorsOf({ nutrition }: ProductDoubtsFragment): string {
  const errors = nutrition?.failedChecks.filter(({ level }) => level === "ERROR") ?? [];
  return [...new Map(errors.map(({ code, message }) => [code, message])).values()].join(" ");
}

/** Says that a product is doubtful, and why, under its name in a list. */
export function DoubtLine({ product }: Props): ReactNode {
  return (
    product.isDoubtful && (
      <small>
        <Badge tone="danger">Doubtful</Badge> {errorsOf(product)}
      </small>
    )
  );
}

/** Says that a product is doubtful, and why, where it is shown on its own. */
export function DoubtNotice({ product }: Props): ReactNode {
  return (
    product.isDoubtful && (
      <Notice tone="danger">
        <p>
          <strong>Doubtful: its nutrition table cannot be right.</strong> {errorsOf(product)} Do not
          rely on its scores.
        </p>
      </Notice>
    )
  );
}
