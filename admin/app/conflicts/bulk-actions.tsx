import type { ReactNode } from "react";
import { type ConflictRowFragment, graphql, mutateInBulk } from "../../api/index.ts";
import { claimantName } from "../../components/product/claimant.ts";
import { finishBulkAction, type Queue } from "../../components/queue/index.ts";
import {
  DialogButton,
  formatCount,
  FormDialog,
  type FormValues,
  Notice,
  SourceSelect,
  Table,
  TextField,
} from "../../components/ui/index.ts";
import { idsClosedBy } from "./closed-siblings.ts";
import { decidedItemOf, isOnAllergens, titleOf } from "./conflict.ts";

const RESOLVE = graphql(`
  mutation ResolveConflicts($ids: [ID!]!, $revisions: [Int!]!, $source: String!, $note: String) {
    conflictsResolve(ids: $ids, revisions: $revisions, source: $source, note: $note) {
      conflicts {
        ...PickedConflict
      }
      notices
      userErrors {
        ...Problem
      }
    }
  }
`);

const DISMISS = graphql(`
  mutation DismissConflicts($ids: [ID!]!, $revisions: [Int!]!, $note: String) {
    conflictsDismiss(ids: $ids, revisions: $revisions, note: $note) {
      notices
      userErrors {
        ...Problem
      }
    }
  }
`);

/** The declarations that a pick would overrule, which the list of conflicts does not show. */
function AllergenClaims({ rows }: { rows: readonly ConflictRowFragment[] }): ReactNode {
  return (
    rows.length > 0 && (
      <>
        <Notice tone="warning">
          A pick takes away the allergens that only other sources declare.
        </Notice>
        <Table
          label="Claims on allergens"
          rows={rows}
          columns={[
            { header: "Conflict", cell: titleOf },
            {
              header: "Claims",
              cell: ({ claims }) =>
                claims.map((claim, index) => (
                  <p key={index}>
                    <span className="muted">{claimantName(claim)}:</span> {claim.text}
                  </p>
                )),
            },
          ]}
        />
      </>
    )
  );
}

export function BulkActions({ queue }: { queue: Queue<ConflictRowFragment> }): ReactNode {
  const rows = queue.selected;
  const conflicts = formatCount(rows.length, "conflict");
  const ticked = { ids: rows.map(({ id }) => id), revisions: rows.map(({ revision }) => revision) };
  const labels = { items: rows.map(decidedItemOf), noun: "conflict" };

  async function resolve({ text }: FormValues): Promise<void> {
    const choice = { source: text("source"), note: text("note") || null };
    const result = await mutateInBulk(RESOLVE, { ...ticked, ...choice });
    const alsoClosedIds = idsClosedBy(result.conflicts ?? [], queue);
    finishBulkAction(queue, {
      ...labels,
      ...result,
      alsoClosedIds,
      verb: "Resolved",
      kind: "resolution",
    });
  }

  async function dismiss({ text }: FormValues): Promise<void> {
    const result = await mutateInBulk(DISMISS, { ...ticked, note: text("note") || null });
    finishBulkAction(queue, { ...labels, ...result, verb: "Dismissed", kind: "dismissal" });
  }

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
          <AllergenClaims rows={rows.filter(isOnAllergens)} />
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
