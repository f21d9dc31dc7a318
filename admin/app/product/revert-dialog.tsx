import { type ReactNode, useState } from "react";
import { EQUIVALENT_NUTRIENTS } from "../../../lib/food/nutrients/nutrients.ts";
import { graphql, type HistoryEntryFragment as Entry, mutate, preview } from "../../api/index.ts";
import {
  announce,
  CheckboxGroup,
  Empty,
  formatCount,
  FormDialog,
  type FormValues,
  Notice,
  Section,
  useRevision,
} from "../../components/ui/index.ts";
import { EditPreview } from "./dry-run.tsx";
import { type ProductProps, revisionOf } from "./product.ts";
import { ReasonField } from "./reason-field.tsx";

const REVERT = graphql(`
  mutation RevertChange(
    $id: ID!
    $fields: [String!]
    $revision: String
    $reason: String
    $dryRun: Boolean
  ) {
    productChangeRevert(
      id: $id
      fields: $fields
      revision: $revision
      reason: $reason
      dryRun: $dryRun
    ) {
      ...EditOutcome
    }
  }
`);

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

export function RevertDialog({ product, entry }: ProductProps & { entry: Entry }): ReactNode {
  const { id } = entry;
  const changed = revertibleFields(entry);
  const [fields, setFields] = useState(changed.map(({ field }) => field));
  const send = useRevision(revisionOf(product));

  async function revert({ text }: FormValues): Promise<void> {
    const { changes, notices } = await send((revision) =>
      mutate(REVERT, { id, fields, revision, reason: text("reason") }),
    );
    announce(`Reverted ${formatCount(changes?.length ?? 0, "field")}.`, ...(notices ?? []));
  }

  return (
    <FormDialog title="Revert this change" submitLabel="Revert" isWide onSubmit={revert}>
      {(entry.cause === "MERGE" || entry.cause === "SPLIT") && (
        <Notice>This takes back the values alone, and not the {entry.cause.toLowerCase()}.</Notice>
      )}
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
          <EditPreview
            input={[fields, revisionOf(product)]}
            run={() => preview(REVERT, { id, fields, dryRun: true })}
          />
        ) : (
          <Empty>Choose at least one field.</Empty>
        )}
      </Section>
      <ReasonField />
    </FormDialog>
  );
}
