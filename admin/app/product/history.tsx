import Link from "next/link";
import { type ReactNode, useState } from "react";
import { EQUIVALENT_NUTRIENTS } from "../../../lib/food/nutrients/nutrients.ts";
import {
  type ChangeCause,
  graphql,
  type HistoryEntryFragment as Entry,
  mutate,
  preview,
  useLoad,
} from "../../api/index.ts";
import {
  announce,
  BulletList,
  Card,
  CheckboxGroup,
  DialogButton,
  Empty,
  formatCount,
  FormDialog,
  type FormValues,
  hrefOf,
  Loaded,
  Pager,
  Section,
  Select,
  STAFF,
  TextField,
  TimeAgo,
  useFilters,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { ChangeTable } from "./changes.tsx";
import { DryRun } from "./dry-run.tsx";
import { fieldsOf, type ProductProps } from "./product.ts";

const HISTORY = graphql(`
  query ProductHistory($id: ID!, $field: String, $after: String, $isStaff: Boolean!) {
    product(id: $id) {
      history(first: 10, field: $field, after: $after) {
        nodes {
          ...HistoryEntry
        }
        pageInfo {
          ...PageEnd
        }
      }
    }
  }
  fragment HistoryEntry on ProductChange {
    id
    at
    cause
    isFirst
    isRevertible
    importId
    source {
      name
    }
    fields {
      ...ChangedField
    }
    effects {
      message
    }
    actor @include(if: $isStaff) {
      email
    }
    reason @include(if: $isStaff)
  }
`);

const REVERT = graphql(`
  mutation RevertChange($id: ID!, $fields: [String!], $reason: String, $dryRun: Boolean) {
    productChangeRevert(id: $id, fields: $fields, reason: $reason, dryRun: $dryRun) {
      ...EditOutcome
    }
  }
`);

const CAUSES: Record<ChangeCause, string> = {
  CONFLICT_DECISION: "Conflict decided",
  DECISION_UNDO: "Decision undone",
  EDIT: "Edited",
  IMPORT: "Imported",
  IMPORT_UNDO: "Import undone",
  LOOKUP: "Looked up",
  MERGE: "Merged",
  REVERT: "Reverted",
  REVIEW: "Worked out again",
  SPLIT: "Split",
  SUBMISSION: "Submission approved",
};

/** Entries with more fields start collapsed. */
const MAX_UNFOLDED_FIELDS = 4;

/**
 * The fields to offer for a revert. Equivalent nutrients, such as salt and sodium, are one choice.
 */
function revertibleFields({ fields }: Entry): Entry["fields"] {
  return fields.filter(({ field }) => {
    const [usual, other] =
      EQUIVALENT_NUTRIENTS.find(([, name]) => field.endsWith(`.${name}`)) ?? [];
    return !usual || !fields.some((each) => each.field === field.replace(`.${other}`, `.${usual}`));
  });
}

function RevertDialog(entry: Entry): ReactNode {
  const { id } = entry;
  const changed = revertibleFields(entry);
  const [fields, setFields] = useState(changed.map(({ field }) => field));

  async function revert({ text }: FormValues): Promise<void> {
    const { changes, notices } = await mutate(REVERT, { id, fields, reason: text("reason") });
    announce(`Reverted ${formatCount(changes?.length ?? 0, "field")}.`, ...(notices ?? []));
  }

  return (
    <FormDialog title="Revert this change" submitLabel="Revert" isWide onSubmit={revert}>
      {changed.length > 1 && (
        <CheckboxGroup
          label="Fields to revert"
          options={changed.map(({ field, label }) => [field, label])}
          value={fields}
          onValue={setFields}
        />
      )}
      <Section title="What would change">
        {fields.length > 0 ? (
          <DryRun input={fields} run={() => preview(REVERT, { id, fields, dryRun: true })} />
        ) : (
          <Empty>Choose at least one field.</Empty>
        )}
      </Section>
      <TextField label="Reason" name="reason" hint="Optional. Staff see it in the history." />
    </FormDialog>
  );
}

function HistoryEntry(entry: Entry): ReactNode {
  const { at, cause, isFirst, importId, source, actor, reason, fields, effects } = entry;
  const isCurator = useHasRole("CURATOR");
  const table = <ChangeTable changes={fields} />;
  return (
    <li>
      <div>
        <h3>{isFirst ? "Added to the catalog" : CAUSES[cause]}</h3>
        <p className="muted">
          <TimeAgo time={at} />
        </p>
        <p className="muted wrap-anywhere">{actor?.email}</p>
        <p className="muted">{source?.name}</p>
      </div>
      <div className="section">
        {reason && <p className="wrap-anywhere">“{reason}”</p>}
        {fields.length > MAX_UNFOLDED_FIELDS ? (
          <details>
            <summary>{formatCount(fields.length, "field")}</summary>
            {table}
          </details>
        ) : (
          fields.length > 0 && table
        )}
        <BulletList items={effects.map(({ message }) => message)} />
      </div>
      <div className="row">
        {isCurator && importId && (
          <Link className="button quiet" href={hrefOf("/data", { import: importId })}>
            See the import
          </Link>
        )}
        {isCurator && entry.isRevertible && fields.length > 0 && (
          <DialogButton label="Revert" variant="quiet">
            <RevertDialog {...entry} />
          </DialogButton>
        )}
      </div>
    </li>
  );
}

export function HistoryCard({ product }: ProductProps): ReactNode {
  const [{ field }, setFilters] = useFilters("field");
  const paging = usePaging({ field });
  const isStaff = useHasRole(...STAFF);
  const load = useLoad(HISTORY, {
    id: product.id,
    field: field || null,
    after: paging.after,
    isStaff,
  });
  const filter = (
    <Select
      label="Changes to"
      blank="Any field"
      options={fieldsOf(product).map((each) => [each.field, each.label])}
      value={field}
      onValue={(chosen) => setFilters({ field: chosen })}
    />
  );
  return (
    <Card title="History" actions={filter}>
      <Loaded load={load}>
        {({ product: read }) =>
          read?.history?.nodes.length ? (
            <>
              <ol className="product-history" aria-label="History">
                {read.history.nodes.map((entry) => (
                  <HistoryEntry key={entry.id} {...entry} />
                ))}
              </ol>
              <Pager paging={paging} pageInfo={read.history.pageInfo} />
            </>
          ) : (
            <Empty>No change is on record.</Empty>
          )
        }
      </Loaded>
    </Card>
  );
}
