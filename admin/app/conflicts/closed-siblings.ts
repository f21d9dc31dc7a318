import { type ConflictRowFragment, graphql, type PickedConflictFragment } from "../../api/index.ts";
import type { Queue } from "../../components/queue/index.ts";

graphql(`
  fragment PickedConflict on Conflict {
    product {
      id
      provenance {
        fields {
          field
          hasOpenConflict
        }
      }
    }
  }
`);

/** The ids of the open rows that these picks have closed, as taking a whole table does. */
export function idsClosedBy(
  picked: readonly PickedConflictFragment[],
  { entries }: Queue<ConflictRowFragment>,
): string[] {
  // The last pick on a product has its newest state.
  const fieldsByProduct = new Map(
    picked.map(({ product }) => [product.id, product.provenance?.fields]),
  );
  return entries.flatMap(({ row }) => {
    const field = fieldsByProduct.get(row.product.id)?.find((each) => each.field === row.field);
    return row.status === "OPEN" && field?.hasOpenConflict === false ? row.id : [];
  });
}
