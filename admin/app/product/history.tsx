import Link from "next/link";
import type { ReactNode } from "react";
import {
  type ChangeCause,
  graphql,
  type HistoryEntryFragment as Entry,
  useLoad,
} from "../../api/index.ts";
import {
  BulletList,
  Card,
  DialogButton,
  Empty,
  formatCount,
  hrefOf,
  Loaded,
  Pager,
  Select,
  STAFF,
  TimeAgo,
  useFilters,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { ChangeTable } from "./changes.tsx";
import { effectLines } from "./effect-lines.ts";
import { fieldsOf, type ProductProps } from "./product.ts";
import { RevertDialog } from "./revert-dialog.tsx";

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
      ...EffectInWords
    }
    actor @include(if: $isStaff) {
      email
    }
    reason @include(if: $isStaff)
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

function titleOf({ cause, isFirst, fields }: Entry): string {
  const retirement = fields.find(({ field }) => field === "isRetired");
  if (cause === "EDIT" && retirement) {
    return retirement.after?.value ? "Retired" : "Restored";
  }
  return isFirst && cause !== "SPLIT" ? "Added to the catalog" : CAUSES[cause];
}

function HistoryEntry({ product, entry }: ProductProps & { entry: Entry }): ReactNode {
  const { at, importId, source, actor, reason, fields, effects } = entry;
  const isCurator = useHasRole("CURATOR");
  const table = <ChangeTable changes={fields} />;
  return (
    <li>
      <div>
        <h3>{titleOf(entry)}</h3>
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
        <BulletList items={effectLines(effects)} />
      </div>
      <div className="row">
        {isCurator && importId && (
          <Link className="button quiet" href={hrefOf("/data", { import: importId })}>
            See the import
          </Link>
        )}
        {isCurator && entry.isRevertible && fields.length > 0 && (
          <DialogButton label="Revert" variant="quiet">
            <RevertDialog product={product} entry={entry} />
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
                  <HistoryEntry key={entry.id} product={product} entry={entry} />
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
