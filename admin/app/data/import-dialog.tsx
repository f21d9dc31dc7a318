import { type ReactNode, useState } from "react";
import {
  graphql,
  type ImportStatus,
  type ListedImportFragment as Import,
  mutate,
  useLoad,
} from "../../api/index.ts";
import {
  announce,
  Badge,
  Dialog,
  DialogButton,
  Empty,
  formatCount,
  formatDateTime,
  formatPercent,
  FormDialog,
  type FormValues,
  humanise,
  joinParts,
  Loaded,
  Notice,
  TextField,
  type Tone,
} from "../../components/ui/index.ts";
import { ImportReport } from "./import-report.tsx";
import { ReopenedDecisions } from "./reopened-decisions.tsx";

const IMPORT = graphql(`
  query ImportWithProblems($id: ID!) {
    import(id: $id) {
      ...ListedImport
      ...ReopenedDecisions
      failure
      keptRefusedRowCount
      report {
        prices
        problems(first: 5000) {
          line
          product
          message
        }
        warnings {
          line
          product
          message
          repeats
        }
        warningCount
      }
    }
  }
  fragment ListedImport on Import {
    id
    name
    format
    status
    progress
    startedAt
    actor {
      email
    }
    source {
      name
    }
    report {
      ...ImportCounts
    }
  }
`);

const UNDO = graphql(`
  mutation UndoImport($id: ID!, $reason: String) {
    importUndo(id: $id, reason: $reason) {
      import {
        status
        reopenedDecisionCount
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const TONES: Record<ImportStatus, Tone> = {
  RUNNING: "accent",
  FINISHED: "good",
  FAILED: "danger",
  INTERRUPTED: "warning",
  UNDOING: "accent",
  UNDONE: "neutral",
};

function isInProgress({ status }: Import): boolean {
  return status === "RUNNING" || status === "UNDOING";
}

export function ImportBadge({ status, progress }: Import): ReactNode {
  const share = status === "RUNNING" && progress !== null && formatPercent(progress);
  return <Badge tone={TONES[status]}>{joinParts(humanise(status), share)}</Badge>;
}

export function startedBy({ actor }: Import): string {
  return actor ? (actor.email ?? "A deleted account") : "The command line";
}

async function fetchRefusedRows(id: string): Promise<Blob> {
  const response = await fetch(`/imports/${id}/refused-rows`);
  if (!response.ok) {
    throw new Error("The refused rows could not be fetched. Reload the page, and try again.");
  }
  return response.blob();
}

function UndoDialog({ id, name }: Import): ReactNode {
  async function undo({ text }: FormValues): Promise<void> {
    const { import: after } = await mutate(UNDO, { id, reason: text("reason") });
    if (after?.status !== "UNDONE") {
      announce(`Undoing ${name} in the background.`);
    } else if (after.reopenedDecisionCount > 0) {
      announce(
        `Undid ${name}, and reopened ${formatCount(after.reopenedDecisionCount, "decision")}.`,
      );
    } else {
      announce(`Undid ${name}.`);
    }
  }
  return (
    <FormDialog title={`Undo ${name}?`} submitLabel="Undo" isDestructive onSubmit={undo}>
      <p>
        Its values and prices are taken back, and a product that no other source speaks of is
        retired. What other imports say stays. Decisions that picked its values are reopened, and
        listed afterwards.
      </p>
      <TextField label="Reason" name="reason" hint="Optional. It goes in the audit trail." />
    </FormDialog>
  );
}

export function ImportDialog({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const [isPolling, setIsPolling] = useState(false);
  const load = useLoad(IMPORT, { id }, { refreshEveryMs: isPolling ? 1000 : undefined });
  const shown = load.data?.import;
  if (isPolling !== (!!shown && isInProgress(shown))) {
    setIsPolling(!isPolling);
  }
  return (
    <Dialog title={shown?.name ?? "Import"} isWide onClose={onClose}>
      <Loaded load={load}>
        {() =>
          shown ? (
            <>
              <p className="row muted">
                <ImportBadge {...shown} />
                {joinParts(
                  shown.format,
                  shown.source.name,
                  startedBy(shown),
                  formatDateTime(shown.startedAt),
                )}
              </p>
              <output className="visually-hidden">{humanise(shown.status)}</output>
              {shown.status === "RUNNING" && (
                <progress
                  className="import-progress"
                  aria-label="Progress"
                  value={shown.progress ?? undefined}
                />
              )}
              {shown.status === "INTERRUPTED" && (
                <Notice tone="warning">
                  Import the same file again with the same options, and it goes on from where it
                  stopped.
                </Notice>
              )}
              {shown.failure && <Notice tone="danger">{shown.failure}</Notice>}
              <ReopenedDecisions {...shown} />
              <ImportReport
                report={shown.report}
                importId={id}
                refusedRows={{
                  name: shown.name,
                  count: shown.keptRefusedRowCount,
                  read: () => fetchRefusedRows(id),
                }}
              />
              {!isPolling && shown.status !== "UNDONE" && (
                <div>
                  <DialogButton label="Undo this import">
                    <UndoDialog {...shown} />
                  </DialogButton>
                </div>
              )}
            </>
          ) : (
            <Empty>There is no such import.</Empty>
          )
        }
      </Loaded>
    </Dialog>
  );
}
