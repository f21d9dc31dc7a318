import type { ReactNode } from "react";
import type { DecisionPreviewFragment } from "../../api/index.ts";
import { Effects, TextDiff } from "../../components/queue/index.ts";
import { Notice, Section, Table, UNKNOWN } from "../../components/ui/index.ts";
import type { ApprovalPreview } from "./approval-preview.tsx";
import { isImageField } from "./form-values.ts";
import type { Submission } from "./submission.ts";

type Change = NonNullable<DecisionPreviewFragment["changes"]>[number];

function currentValueOf({ field, before }: Change): string {
  if (isImageField(field)) {
    return before?.text ? "Another image" : "None";
  }
  return before?.text ?? UNKNOWN;
}

function ProposedValue({ field, before, after }: Change): ReactNode {
  if (isImageField(field)) {
    return "The submitted photo";
  }
  if (field === "isRetired") {
    return "Listed again";
  }
  return <TextDiff text={after?.text ?? UNKNOWN} from={before?.text} />;
}

/** The values and findings of a product, now and after a decision. */
export function ChangesTable({ preview }: { preview: DecisionPreviewFragment }): ReactNode {
  return (
    <>
      <Table
        label="Changes"
        rows={preview.changes ?? []}
        rowKey={({ field }) => field}
        empty="No served value would change."
        columns={[
          { header: "Field", cell: ({ label }) => label },
          { header: "Now", cell: currentValueOf },
          { header: "Afterwards", cell: ProposedValue },
        ]}
      />
      <Effects effects={preview.impact} />
    </>
  );
}

interface ProposedChangesProps extends ApprovalPreview {
  submission: Submission;
}

/** What approval would change. There is nothing to show without a product, or if it is refused. */
export function ProposedChanges({
  submission,
  preview,
  isEdited,
}: ProposedChangesProps): ReactNode {
  const { kind, values, notes } = submission;
  if (kind === "CORRECTION" && values.length === 0 && !preview?.changes?.length) {
    return (
      <Notice>
        This correction is only {notes ? "a note" : "a photo"}, and proposes no values. Approving it
        changes nothing in the product, unless you enter amounts below. A curator can edit the rest.
      </Notice>
    );
  }
  return (
    preview?.changes && (
      <Section title={`${isEdited ? "As you have it" : "As submitted"}, it would change`}>
        {kind === "NEW_PRODUCT" && (
          <p className="muted">The catalog has this barcode, so approval adds to that product.</p>
        )}
        <ChangesTable preview={preview} />
      </Section>
    )
  );
}
