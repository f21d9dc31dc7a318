import { type ReactNode, useState } from "react";
import {
  type EditProductMutationVariables,
  type Failure,
  graphql,
  mutate,
  preview,
} from "../../api/index.ts";
import {
  announce,
  Button,
  Checkbox,
  Dialog,
  DialogButton,
  Empty,
  Form,
  FormActions,
  formatCount,
  Notice,
  Section,
  SubmitButton,
  useCloseDialog,
  useDraft,
  useTask,
} from "../../components/ui/index.ts";
import { EditPreview } from "./dry-run.tsx";
import { EditFields } from "./edit-fields.tsx";
import { inputOf } from "./edit-input.ts";
import type { ProductProps } from "./product.ts";
import { ReasonField } from "./reason-field.tsx";
import { draftKeyOf, useEditDraft } from "./use-edit-draft.ts";

const EDIT = graphql(`
  mutation EditProduct(
    $id: ID!
    $revision: String
    $input: ProductInput!
    $reason: String
    $dryRun: Boolean
  ) {
    productEdit(id: $id, revision: $revision, input: $input, reason: $reason, dryRun: $dryRun) {
      ...EditOutcome
    }
  }
`);

/** Whether a save was refused because its amounts do not fit the rest of the table. */
function isTableRefusal(failure: Failure | undefined): boolean {
  return failure?.problems.some(({ field }) => field?.join(".") === "input.nutrition") ?? false;
}

function EditDialog({ product }: ProductProps): ReactNode {
  const close = useCloseDialog();
  const draft = useEditDraft(product);
  const { seen, typed, changed, reason } = draft;
  const saving = useTask();

  // Recording a wrong label is offered for the very values that were refused, and for no others.
  const changedText = JSON.stringify(changed);
  const [sentText, setSentText] = useState<string>();
  const [confirmedText, setConfirmedText] = useState<string>();
  const isWholeTable = confirmedText === changedText;
  const isRefused = sentText === changedText && isTableRefusal(saving.failure);

  function variables(): EditProductMutationVariables {
    const input = inputOf(changed, seen.values, isWholeTable);
    return { id: product.id, revision: seen.revision, input };
  }

  function discardAndClose(): void {
    draft.discard();
    close?.();
  }

  async function save(): Promise<void> {
    setSentText(changedText);
    const { changes, notices } = await mutate(EDIT, { ...variables(), reason });
    const count = changes?.length ?? 0;
    announce(
      count > 0 ? `Saved ${formatCount(count, "field")}.` : "Nothing changed.",
      ...(notices ?? []),
    );
    discardAndClose();
  }

  return (
    <Dialog title="Edit the product" isWide>
      <Form className="product-edit" task={saving} onSubmit={save}>
        <EditFields product={product} values={{ ...seen.values, ...typed }} onEdit={draft.edit} />
        <div className="stack">
          {draft.isOutdated && (
            <Notice>
              The product has changed since you opened this form. Saving undoes none of that.
              <Button onClick={draft.loadLatest}>Load the changes, and keep mine</Button>
            </Notice>
          )}
          <Section title="What would change">
            {Object.keys(changed).length > 0 ? (
              <EditPreview
                input={[changed, isWholeTable, seen.revision, product.provenance?.revision]}
                run={() => preview(EDIT, { ...variables(), dryRun: true })}
              />
            ) : (
              <Empty>Nothing yet. What you change is served whatever later imports say.</Empty>
            )}
          </Section>
          {(isRefused || isWholeTable) && (
            <div>
              <Checkbox
                label="The label really says this"
                checked={isWholeTable}
                onValue={(isOn) => setConfirmedText(isOn ? changedText : undefined)}
              />
              <p>
                <small>
                  Saves every amount of the table as your decision. The product is then doubtful.
                </small>
              </p>
            </div>
          )}
          <ReasonField value={reason} onValue={draft.setReason} />
          <FormActions>
            <SubmitButton>Save</SubmitButton>
            <Button onClick={discardAndClose}>Discard</Button>
          </FormActions>
        </div>
      </Form>
    </Dialog>
  );
}

export function EditButton({ product }: ProductProps): ReactNode {
  const hasDraft = Object.keys(useDraft(draftKeyOf(product)).edits).length > 0;
  return (
    <DialogButton
      label={hasDraft ? "Resume editing" : "Edit"}
      variant="primary"
      shortcut={{ key: "e", description: "Edit the product" }}
    >
      <EditDialog product={product} />
    </DialogButton>
  );
}
