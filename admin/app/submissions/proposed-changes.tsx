import type { ReactNode } from "react";
import { Effects, TextDiff } from "../../components/queue/index.ts";
import { Section, Table, UNKNOWN } from "../../components/ui/index.ts";
import { isImageField } from "./form-values.ts";
import type { Submission } from "./submission.ts";

type Change = NonNullable<Submission["changes"]>[number];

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

/** What approval would change. There is nothing to show without a product, or if it is refused. */
export function ProposedChanges({ submission }: { submission: Submission }): ReactNode {
  const { kind, changes, impact } = submission;
  return (
    changes && (
      <Section title="As submitted, it would change">
        {kind === "NEW_PRODUCT" && (
          <p className="muted">The catalog has this barcode, so approval adds to that product.</p>
        )}
        <Table
          label="Changes"
          rows={changes}
          rowKey={({ field }) => field}
          empty="No served value would change."
          columns={[
            { header: "Field", cell: ({ label }) => label },
            { header: "Now", cell: currentValueOf },
            { header: "Proposed", cell: ProposedValue },
          ]}
        />
        <Effects effects={impact ?? []} />
      </Section>
    )
  );
}
