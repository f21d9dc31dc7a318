import type { ReactNode } from "react";
import { type ChangedFieldFragment, type EditOutcomeFragment, graphql } from "../../api/index.ts";
import { TextDiff } from "../../components/queue/text-diff.tsx";
import { BulletList, Table, Warnings } from "../../components/ui/index.ts";
import { effectLines } from "./effect-lines.ts";
import { FieldValue } from "./field-value.tsx";
import { isIngredientList } from "./product.ts";

graphql(`
  fragment ChangedField on FieldChange {
    field
    label
    before {
      ...ValueInWords
    }
    after {
      ...ValueInWords
    }
  }
  fragment EffectInWords on Effect {
    subject
    label
    message
  }
  fragment EditOutcome on ProductEditPayload {
    changes {
      ...ChangedField
    }
    effects {
      ...EffectInWords
    }
    notices
    userErrors {
      ...Problem
    }
  }
`);

type Value = ChangedFieldFragment["before"];

/** Two ingredient lists may differ in one word, so the words that the other lacks are marked. */
function Side({ of, against }: { of: Value; against: Value }): ReactNode {
  return of?.text && against?.text && isIngredientList(of.field) ? (
    <TextDiff text={of.text} from={against.text} />
  ) : (
    <FieldValue of={of} />
  );
}

export function ChangeTable({ changes }: { changes: readonly ChangedFieldFragment[] }): ReactNode {
  return (
    <div className="product-changes">
      <Table
        label="Changed fields"
        rows={changes}
        rowKey={({ field }) => field}
        empty="No value would change."
        columns={[
          { header: "Field", cell: ({ label }) => label },
          { header: "Before", cell: ({ before, after }) => <Side of={before} against={after} /> },
          { header: "After", cell: ({ before, after }) => <Side of={after} against={before} /> },
        ]}
      />
    </div>
  );
}

/** Shows what an edit would change, from its dry run. */
export function EditOutcome({ changes, effects, notices }: EditOutcomeFragment): ReactNode {
  return (
    <>
      <ChangeTable changes={changes ?? []} />
      <BulletList items={effectLines(effects ?? [])} />
      <Warnings of={notices} />
    </>
  );
}
