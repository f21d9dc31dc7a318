import type { ReactNode } from "react";
import { type ChangedFieldFragment, type EditOutcomeFragment, graphql } from "../../api/index.ts";
import { BulletList, Table, Warnings } from "../../components/ui/index.ts";
import { FieldValue } from "./field-value.tsx";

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
  fragment EditOutcome on ProductEditPayload {
    changes {
      ...ChangedField
    }
    effects {
      message
    }
    notices
    userErrors {
      ...Problem
    }
  }
`);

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
          { header: "Before", cell: ({ before }) => <FieldValue of={before} /> },
          { header: "After", cell: ({ after }) => <FieldValue of={after} /> },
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
      <BulletList items={effects?.map(({ message }) => message) ?? []} />
      <Warnings of={notices} />
    </>
  );
}
