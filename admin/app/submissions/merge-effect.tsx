import type { ReactNode } from "react";
import {
  type DecidedSubmissionFragment,
  Failure,
  graphql,
  type MergePreviewQuery,
  mutate,
  useLoad,
} from "../../api/index.ts";
import { ChangedNotice, useShownItem } from "../../components/queue/index.ts";
import { FailureNotice, type FormValues, Loading, Warnings } from "../../components/ui/index.ts";
import { ChangesTable } from "./proposed-changes.tsx";

const PREVIEW = graphql(`
  query MergePreview($id: ID!, $productId: ID!) {
    submission(id: $id) {
      barcode
      mergePreview(productId: $productId) {
        ...DecisionPreview
      }
    }
    product(id: $productId) {
      provenance {
        revision
      }
    }
  }
`);

const MERGE = graphql(`
  mutation MergeSubmission(
    $id: ID!
    $revision: String
    $productId: ID!
    $productRevision: String
    $note: String
  ) {
    submissionMerge(
      id: $id
      revision: $revision
      productId: $productId
      productRevision: $productRevision
      note: $note
    ) {
      submission {
        ...DecidedSubmission
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

interface MergeTarget {
  id: string;
  productId: string;
}

function revisionFieldOf({ id, productId }: MergeTarget): string {
  return `revision of ${productId} for ${id}`;
}

function revisionIn({ product }: MergePreviewQuery): string {
  return product?.provenance?.revision ?? "";
}

interface ShownEffectProps extends MergeTarget {
  latest: MergePreviewQuery;
  isFetching: boolean;
}

function ShownEffect({ latest, isFetching, ...target }: ShownEffectProps): ReactNode {
  const shown = useShownItem(latest, revisionIn, isFetching);
  const { barcode, mergePreview: preview } = shown.item.submission ?? {};
  return (
    <div className="stack">
      <input type="hidden" name={revisionFieldOf(target)} value={revisionIn(shown.item)} />
      {preview?.changes && (
        <>
          <p>The barcode {barcode} will find this product.</p>
          <ChangesTable preview={preview} />
        </>
      )}
      <Warnings of={preview?.refusal ? [preview.refusal] : preview?.notices} />
      {shown.isOutdated && (
        <ChangedNotice shown={shown} action="Show the new effect">
          The product has changed.
        </ChangedNotice>
      )}
    </div>
  );
}

/** What a merge would do. It gives its form the revision of the product that it shows. */
export function MergeEffect(target: MergeTarget): ReactNode {
  const { data, failure, isFetching, refresh } = useLoad(PREVIEW, target);
  if (data) {
    return <ShownEffect {...target} latest={data} isFetching={isFetching} />;
  }
  return failure ? <FailureNotice failure={failure} onRetry={refresh} /> : <Loading />;
}

/**
 * Merges as the form's `MergeEffect` shows. `isFirst` is false where the same form has merged another
 * submission into the product, which has changed its revision.
 */
export async function mergeAsShown(
  { id, revision }: DecidedSubmissionFragment,
  productId: string,
  values: FormValues,
  isFirst = true,
): Promise<DecidedSubmissionFragment | null> {
  const shown = values.text(revisionFieldOf({ id, productId }));
  if (!shown) {
    throw new Failure([{ message: "The effect of the merge has not been shown yet." }]);
  }
  const note = values.text("note").trim() || null;
  const productRevision = isFirst ? shown : null;
  return (await mutate(MERGE, { id, revision, productId, productRevision, note })).submission;
}
