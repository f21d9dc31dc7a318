"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect } from "react";
import { graphql, type ListedImportFragment, useLoad } from "../../api/index.ts";
import {
  Button,
  Card,
  type Column,
  formatNumber,
  joinParts,
  Loaded,
  PagedTable,
  TimeAgo,
  useFilters,
  useHasRole,
  usePaging,
} from "../../components/ui/index.ts";
import { DataLayout } from "./data-layout.tsx";
import { ImportBadge, ImportDialog, startedBy } from "./import-dialog.tsx";
import { MirrorCard } from "./mirror-card.tsx";

const IMPORTS = graphql(`
  query ImportList($after: String) {
    imports(after: $after) {
      nodes {
        ...ListedImport
      }
      pageInfo {
        ...PageEnd
      }
    }
  }
`);

/** The list is polled, as imports also start from the command line and have no subscription. */
const REFRESH_EVERY_MS = 3000;

function countColumn(
  header: string,
  key: keyof ListedImportFragment["report"],
): Column<ListedImportFragment> {
  return {
    header,
    kind: "number",
    isWideOnly: true,
    cell: ({ report }) => formatNumber(report[key]),
  };
}

function Imports(): ReactNode {
  const [filters, setFilters] = useFilters("import");
  const paging = usePaging();
  const load = useLoad(IMPORTS, { after: paging.after }, { refreshEveryMs: REFRESH_EVERY_MS });
  const open = (id: string): void => setFilters({ import: id });
  const upload = (
    <Link className="button primary" href="/data/import">
      Import a file
    </Link>
  );
  return (
    <Card title="Imports" actions={upload}>
      <Loaded load={load}>
        {({ imports }) => (
          <PagedTable
            label="Imports"
            page={imports}
            paging={paging}
            empty="Nothing has been imported yet."
            columns={[
              {
                header: "File",
                cell: (row) => (
                  <span className="wrap-anywhere">
                    {row.name}
                    <small>{joinParts(row.source.name, startedBy(row))}</small>
                  </span>
                ),
              },
              {
                header: "Started",
                cell: ({ startedAt }) => <TimeAgo time={startedAt} />,
                isWideOnly: true,
              },
              { header: "Status", cell: ImportBadge },
              countColumn("New", "created"),
              countColumn("Updated", "updated"),
              countColumn("Refused", "rejected"),
              countColumn("Conflicts", "conflicts"),
              {
                header: "Actions",
                kind: "actions",
                cell: ({ id, name }) => (
                  <Button variant="quiet" aria-label={`Report of ${name}`} onClick={() => open(id)}>
                    Report
                  </Button>
                ),
              },
            ]}
          />
        )}
      </Loaded>
      {filters.import && <ImportDialog id={filters.import} onClose={() => open("")} />}
    </Card>
  );
}

export function ImportsPage(): ReactNode {
  const isCurator = useHasRole("CURATOR");
  const router = useRouter();
  // The menu links here, but moderators may not see imports.
  useEffect(() => {
    if (!isCurator) {
      router.replace("/data/stale");
    }
  }, [isCurator, router]);
  return (
    isCurator && (
      <DataLayout>
        <MirrorCard />
        <Imports />
      </DataLayout>
    )
  );
}
