import type { ReactNode } from "react";
import {
  type BulkErrors,
  failureOf,
  graphql,
  mutate,
  type SubmissionRowFragment,
  useLoad,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { finishBulkAction, type Queue } from "../../components/queue/index.ts";
import {
  formatCount,
  formatPercent,
  FormDialog,
  type FormValues,
  joinParts,
  Loaded,
  Select,
} from "../../components/ui/index.ts";
import { MERGE } from "./merge-dialog.tsx";
import { BULK_LABELS } from "./submission.ts";

const DUPLICATES = graphql(`
  query SubmissionDuplicates($id: ID!) {
    submission(id: $id) {
      likelyDuplicates {
        ...LikelyDuplicate
      }
    }
  }
`);

function Target({ row }: { row: SubmissionRowFragment }): ReactNode {
  return (
    <Loaded load={useLoad(DUPLICATES, { id: row.id })}>
      {({ submission }) => {
        const duplicates = submission?.likelyDuplicates ?? [];
        return (
          <Select
            label={joinParts(row.name, row.brand)}
            name={row.id}
            blank={duplicates.length > 0 ? "Leave it pending" : "No likely duplicate"}
            defaultValue={duplicates[0]?.product.id}
            options={duplicates.map(({ product, similarity }) => [
              product.id,
              joinParts(nameOf(product), product.brand, `${formatPercent(similarity)} alike`),
            ])}
          />
        );
      }}
    </Loaded>
  );
}

export function BulkMergeDialog({ queue }: { queue: Queue<SubmissionRowFragment> }): ReactNode {
  const mergeable = queue.selected.filter(({ kind }) => kind === "NEW_PRODUCT");

  async function merge(values: FormValues): Promise<void> {
    const rows = mergeable.filter(({ id }) => values.text(id));
    const errors: BulkErrors = new Map();
    for (const [index, { id }] of rows.entries()) {
      await mutate(MERGE, { id, productId: values.text(id) }).catch((error: unknown) =>
        errors.set(index, failureOf(error).message),
      );
    }
    finishBulkAction(queue, { ...BULK_LABELS, rows, errors, verb: "Merged" });
  }

  return (
    <FormDialog
      title={`Merge ${formatCount(mergeable.length, "new product")}`}
      submitLabel="Merge"
      onSubmit={merge}
    >
      <p className="muted">
        Each chosen product keeps its values, and gains the submitted barcode and allergens. This
        cannot be undone.
      </p>
      {mergeable.map((row) => (
        <Target key={row.id} row={row} />
      ))}
    </FormDialog>
  );
}
