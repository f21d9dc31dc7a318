import type { ReactNode } from "react";
import { type ConflictRowFragment, graphql, mutate } from "../../api/index.ts";
import { bulkErrorsOf, finishBulkAction, type Queue } from "../../components/queue/index.ts";
import {
  DialogButton,
  formatCount,
  FormDialog,
  type FormValues,
  Notice,
  SourceSelect,
  TextField,
} from "../../components/ui/index.ts";
import { titleOf } from "./conflict.ts";

const RESOLVE = graphql(`
  mutation ResolveConflicts($ids: [ID!]!, $source: String!, $note: String) {
    conflictsResolve(ids: $ids, source: $source, note: $note) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const DISMISS = graphql(`
  mutation DismissConflicts($ids: [ID!]!, $note: String) {
    conflictsDismiss(ids: $ids, note: $note) {
      userErrors {
        ...Problem
      }
    }
  }
`);

export function BulkActions({ queue }: { queue: Queue<ConflictRowFragment> }): ReactNode {
  const rows = queue.selected;
  const ids = rows.map(({ id }) => id);
  const conflicts = formatCount(rows.length, "conflict");
  const criticalCount = rows.filter(({ severity }) => severity === "CRITICAL").length;

  async function finish(verb: string, mutation: Promise<unknown>): Promise<void> {
    const errors = await bulkErrorsOf(mutation);
    finishBulkAction(queue, { rows, errors, verb, noun: "conflict", nameOf: titleOf });
  }
  const resolve = ({ text }: FormValues): Promise<void> =>
    finish(
      "Resolved",
      mutate(RESOLVE, { ids, source: text("source"), note: text("note") || null }),
    );
  const dismiss = ({ text }: FormValues): Promise<void> =>
    finish("Dismissed", mutate(DISMISS, { ids, note: text("note") || null }));

  return (
    <>
      <DialogButton
        label="Pick a source"
        variant="quiet"
        shortcut={{ key: "P", description: "Pick a source for the selected" }}
      >
        <FormDialog title={`Resolve ${conflicts}`} submitLabel="Resolve" onSubmit={resolve}>
          <SourceSelect
            name="source"
            blank="Choose…"
            hint="A conflict in which it has no claim stays open."
            required
          />
          <TextField label="Note for the history" name="note" />
          {criticalCount > 0 && (
            <Notice tone="warning">
              The selection holds {formatCount(criticalCount, "critical conflict")}. A pick can take
              away an allergen.
            </Notice>
          )}
        </FormDialog>
      </DialogButton>
      <DialogButton
        label="Dismiss"
        aria-label="Dismiss the selected"
        variant="quiet"
        shortcut={{ key: "D", description: "Dismiss the selected" }}
      >
        <FormDialog title={`Dismiss ${conflicts}`} submitLabel="Dismiss" onSubmit={dismiss}>
          <p>What is served now goes on being served.</p>
          <TextField label="Note for the history" name="note" />
        </FormDialog>
      </DialogButton>
    </>
  );
}
