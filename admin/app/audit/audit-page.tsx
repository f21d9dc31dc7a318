"use client";

import "./audit.css";
import Link from "next/link";
import type { ReactNode } from "react";
import { type AuditTrailQuery, graphql, useLoad } from "../../api/index.ts";
import { changedSettings } from "../../components/flag/settings.ts";
import {
  Button,
  formatCount,
  formatDateTime,
  hrefOf,
  humanise,
  joinParts,
  Loaded,
  Notice,
  Page,
  PagedTable,
  Select,
  useFilters,
  usePaging,
  useReferenceLists,
} from "../../components/ui/index.ts";
import { type Difference, differencesOf } from "./differences.ts";
import { Subject } from "./subject.tsx";

const TRAIL = graphql(`
  query AuditTrail(
    $action: String
    $actorId: ID
    $subjectType: String
    $subjectId: ID
    $after: String
  ) {
    auditActions {
      action
      label
    }
    auditTrail(
      action: $action
      actorId: $actorId
      subjectType: $subjectType
      subjectId: $subjectId
      first: 25
      after: $after
    ) {
      nodes {
        id
        at
        actionLabel
        actorId
        actorName
        subjectType
        subjectId
        reason
        before
        after
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

type Entry = AuditTrailQuery["auditTrail"]["nodes"][number];

const SUBJECT_TYPES = [
  "product",
  "submission",
  "conflict",
  "import",
  "price",
  "store",
  "flag",
  "user",
  "source",
  "category",
  "country",
  "job",
  "word",
  "fieldPolicy",
  "readinessPolicy",
];
const MAX_UNFOLDED_CHANGES = 3;

function Actor({ actorId, actorName }: Entry): ReactNode {
  return actorId ? (
    <Link href={hrefOf("/audit", { actor: actorId })} prefetch={false}>
      {actorName ?? "A deleted account"}
    </Link>
  ) : (
    <span className="muted">The command line</span>
  );
}

function Change({ name, userId, before, after }: Difference): ReactNode {
  return (
    <li>
      <span className="muted">
        {name}
        {userId && (
          <>
            {" "}
            <Subject type="user" id={userId} />
          </>
        )}
        :
      </span>{" "}
      {before !== undefined && after === undefined && "was "}
      {[before, after].filter((text) => text !== undefined).join(" → ")}
    </li>
  );
}

function Changes({ subjectType, before, after, reason }: Entry): ReactNode {
  const lists = useReferenceLists();
  const differences: Difference[] =
    subjectType === "flag" ? changedSettings(before, after) : differencesOf(before, after, lists);
  const list = (
    <ul>
      {differences.map((difference) => (
        <Change key={difference.userId ?? difference.name} {...difference} />
      ))}
    </ul>
  );
  return (
    <>
      {reason && <p>“{reason}”</p>}
      {differences.length > MAX_UNFOLDED_CHANGES ? (
        <details>
          <summary>{formatCount(differences.length, "value")}</summary>
          {list}
        </details>
      ) : (
        differences.length > 0 && list
      )}
    </>
  );
}

/** A price or a job is gone once it is deleted, so its entry holds its name. */
function storedNameOf({ before, after }: Entry): string {
  const { product, store, name } = (after ?? before ?? {}) as Record<string, string | undefined>;
  return joinParts(product, store) || humanise(name ?? "");
}

function Action(entry: Entry): ReactNode {
  const { actionLabel, subjectType, subjectId } = entry;
  const hasStoredName = subjectType === "price" || subjectType === "job";
  return (
    <>
      <div>{actionLabel}</div>
      <span className="muted">
        {hasStoredName ? storedNameOf(entry) : <Subject type={subjectType} id={subjectId} />}
      </span>
    </>
  );
}

export function AuditPage(): ReactNode {
  const [filters, setFilters] = useFilters("action", "type", "subject", "actor");
  const { action, type, subject, actor } = filters;
  const paging = usePaging(filters);
  const load = useLoad(TRAIL, {
    action: action || null,
    actorId: actor || null,
    subjectType: type || null,
    subjectId: subject || null,
    after: paging.after,
  });
  const filterFields = (
    <>
      <Select
        label="About"
        blank="Anything"
        options={SUBJECT_TYPES.map((kind) => [kind, humanise(kind)])}
        value={type}
        onValue={(kind) => setFilters({ type: kind, subject: "" })}
      />
      <Select
        label="Action"
        blank="Any"
        options={load.data?.auditActions.map((each) => [each.action, each.label]) ?? []}
        value={action}
        onValue={(chosen) => setFilters({ action: chosen })}
      />
    </>
  );
  return (
    <Page
      title="Audit trail"
      summary="Every action of staff and operators, newest first"
      actions={filterFields}
    >
      {actor && (
        <Notice>
          <span>
            Only the actions of{" "}
            {load.data?.auditTrail.nodes[0]?.actorName ?? <Subject type="user" id={actor} />}
          </span>
          <Button variant="quiet" onClick={() => setFilters({ actor: "" })}>
            Show everyone’s
          </Button>
        </Notice>
      )}
      {subject && (
        <Notice>
          <span>
            Only what was done to <Subject type={type} id={subject} />
          </span>
          <Button variant="quiet" onClick={() => setFilters({ type: "", subject: "" })}>
            Show everything
          </Button>
        </Notice>
      )}
      <div className="card audit-trail">
        <Loaded load={load}>
          {({ auditTrail }) => (
            <PagedTable
              label="Audit trail"
              page={auditTrail}
              paging={paging}
              empty="No action matches."
              columns={[
                {
                  header: "When and who",
                  cell: (entry) => (
                    <>
                      <div className="digits">{formatDateTime(entry.at)}</div>
                      <Actor {...entry} />
                    </>
                  ),
                },
                { header: "What", cell: Action },
                { header: "Changes", cell: (entry) => <Changes {...entry} /> },
              ]}
            />
          )}
        </Loaded>
      </div>
    </Page>
  );
}
