import type { ReactNode } from "react";
import { graphql, mutate, preview } from "../../api/index.ts";
import {
  announce,
  Button,
  Dialog,
  DialogButton,
  Empty,
  Form,
  FormActions,
  formatCount,
  Section,
  SubmitButton,
  TextField,
  useCloseDialog,
  useDraft,
} from "../../components/ui/index.ts";
import { DryRun } from "./dry-run.tsx";
import { EditFields } from "./edit-fields.tsx";
import { inputOf, type ProductValues, servedValues } from "./edit-input.ts";
import type { ProductProps } from "./product.ts";

const EDIT = graphql(`
  mutation EditProduct($id: ID!, $input: ProductInput!, $reason: String, $dryRun: Boolean) {
    productEdit(id: $id, input: $input, reason: $reason, dryRun: $dryRun) {
      ...EditOutcome
    }
  }
`);

function EditDialog({ product }: ProductProps): ReactNode {
  const { id } = product;
  const close = useCloseDialog();
  const draft = useDraft<ProductValues>(`product ${id}`);
  const served = servedValues(product);
  const { reason = "", ...typed } = draft.edits;
  const changed = Object.fromEntries(
    Object.entries(typed).filter(([path, text]) => text !== (served[path] ?? "")),
  );

  function discardAndClose(): void {
    draft.discard();
    close?.();
  }

  async function save(): Promise<void> {
    const { changes, notices } = await mutate(EDIT, {
      id,
      input: inputOf(changed, served),
      reason,
    });
    const count = changes?.length ?? 0;
    announce(
      count > 0 ? `Saved ${formatCount(count, "field")}.` : "Nothing changed.",
      ...(notices ?? []),
    );
    discardAndClose();
  }

  return (
    <Dialog title="Edit the product" isWide>
      <Form className="product-edit" onSubmit={save}>
        <EditFields product={product} values={{ ...served, ...typed }} onEdit={draft.edit} />
        <div className="stack">
          <Section title="What would change">
            {Object.keys(changed).length > 0 ? (
              <DryRun
                input={changed}
                run={() => preview(EDIT, { id, input: inputOf(changed, served), dryRun: true })}
              />
            ) : (
              <Empty>Nothing yet. What you change is served whatever later imports say.</Empty>
            )}
          </Section>
          <TextField
            label="Reason"
            name="reason"
            hint="Optional. Staff see it in the history."
            value={reason}
            onValue={(text) => draft.edit({ reason: text })}
          />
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
  const hasDraft = Object.keys(useDraft(`product ${product.id}`).edits).length > 0;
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
