import type { ReactNode } from "react";
import { type ChangedFieldFragment, type EditOutcomeFragment, graphql } from "../../api/index.ts";
import { Notice, Sentences, Table } from "../../components/ui/index.ts";
import { Value } from "./field-value.tsx";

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
          { header: "Before", cell: ({ before }) => <Value of={before} /> },
          { header: "After", cell: ({ after }) => <Value of={after} /> },
        ]}
      />
    </div>
  );
}

/** What a write would do, from its dry run. */
export function Outcome({ changes, effects, notices }: EditOutcomeFragment): ReactNode {
  return (
    <>
      <ChangeTable changes={changes ?? []} />
      <Sentences of={effects?.map(({ message }) => message) ?? []} />
      {notices?.map((notice) => (
        <Notice key={notice} tone="warning">
          {notice}
        </Notice>
      ))}
    </>
  );
}
