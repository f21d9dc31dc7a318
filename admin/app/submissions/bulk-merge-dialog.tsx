import { type ReactNode, useState } from "react";
import {
  type BulkErrors,
  type DecidedSubmissionFragment,
  Failure,
  failureOf,
  graphql,
  type LikelyDuplicateFragment,
  type SubmissionRowFragment,
  useLoad,
} from "../../api/index.ts";
import { describeAllergyRisks } from "../../components/product/allergy-risk.tsx";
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
import { NoteField } from "./decision.tsx";
import { mergeAsShown, MergeEffect } from "./merge-effect.tsx";
import { decidedItemsOf } from "./submission.ts";

const DUPLICATES = graphql(`
  query SubmissionDuplicates($id: ID!) {
    submission(id: $id) {
      likelyDuplicates {
        ...LikelyDuplicate
      }
    }
  }
`);

interface TargetProps {
  row: SubmissionRowFragment;
  duplicates: readonly LikelyDuplicateFragment[];
}

function Target({ row, duplicates }: TargetProps): ReactNode {
  const [productId, setProductId] = useState(
    duplicates.find(({ isNearCertain }) => isNearCertain)?.product.id ?? "",
  );
  return (
    <>
      <Select
        label={joinParts(row.name, row.brand)}
        name={row.id}
        blank={duplicates.length > 0 ? "Leave it pending" : "No likely duplicate"}
        value={productId}
        onValue={setProductId}
        options={duplicates.map(({ product, similarity }) => [
          product.id,
          joinParts(
            nameOf(product),
            product.brand,
            product.quantity?.text,
            `${formatPercent(similarity)} alike`,
            describeAllergyRisks(product.allergyRisks),
          ),
        ])}
      />
      {productId && <MergeEffect key={productId} id={row.id} productId={productId} />}
    </>
  );
}

function LoadedTarget({ row }: { row: SubmissionRowFragment }): ReactNode {
  return (
    <Loaded load={useLoad(DUPLICATES, { id: row.id })}>
      {({ submission }) => <Target row={row} duplicates={submission?.likelyDuplicates ?? []} />}
    </Loaded>
  );
}

export function BulkMergeDialog({ queue }: { queue: Queue<SubmissionRowFragment> }): ReactNode {
  const mergeable = queue.selected.filter(({ kind }) => kind === "NEW_PRODUCT");

  async function merge(values: FormValues): Promise<void> {
    const rows = mergeable.filter(({ id }) => values.text(id));
    if (rows.length === 0) {
      throw new Failure([{ message: "Choose a product for at least one of them." }]);
    }
    const errors: BulkErrors = new Map();
    const merged: DecidedSubmissionFragment[] = [];
    const changedIds = new Set<string>();
    for (const [index, row] of rows.entries()) {
      const productId = values.text(row.id);
      try {
        merged.push(
          (await mergeAsShown(row, productId, values, !changedIds.has(productId))) ?? row,
        );
        changedIds.add(productId);
      } catch (error) {
        errors.set(index, failureOf(error).message);
      }
    }
    const items = decidedItemsOf(rows, merged);
    finishBulkAction(queue, { items, errors, noun: "submission", verb: "Merged", kind: "merge" });
  }

  return (
    <FormDialog
      title={`Merge ${formatCount(mergeable.length, "new product")}`}
      submitLabel="Merge"
      onSubmit={merge}
    >
      <p className="muted">
        Each chosen product keeps its values, and gains the submitted barcode, country and
        allergens. Only a near-certain match is chosen for you.
      </p>
      {mergeable.map((row) => (
        <LoadedTarget key={row.id} row={row} />
      ))}
      <NoteField />
    </FormDialog>
  );
}
