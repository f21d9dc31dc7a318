import { type ReactNode, useRef } from "react";
import { graphql, mutate, useLoad } from "../../api/index.ts";
import {
  ItemPlaceholder,
  type ItemProps,
  QueueItem,
  type RemoveItems,
} from "../../components/queue/index.ts";
import {
  announce,
  Badge,
  Button,
  DialogButton,
  FailureNotice,
  Form,
  FormDialog,
  type FormValues,
  Notice,
  Switch,
  TextField,
  TimeAgo,
  useDraft,
  useTask,
} from "../../components/ui/index.ts";
import { Explanation } from "./explanation.tsx";
import { FlagFields } from "./flag-fields.tsx";
import { FLAG, type Flag, HEALTH_WARNINGS, UPDATE_FLAG } from "./flag.ts";
import { type FlagValues, inputOf, valuesOf } from "./form-values.ts";
import { History } from "./history.tsx";
import { Overrides } from "./overrides.tsx";

const DELETE = graphql(`
  mutation DeleteFlag($key: String!, $reason: String) {
    flagDelete(key: $key, reason: $reason) {
      userErrors {
        ...Problem
      }
    }
  }
`);

interface Props {
  flag: Flag;
  removeItems: RemoveItems;
}

function DeleteButton({ flag: { key }, removeItems }: Props): ReactNode {
  async function remove({ text }: FormValues): Promise<void> {
    await mutate(DELETE, { key, reason: text("reason") || null });
    announce(`Deleted ${key}.`);
    removeItems(key);
  }
  return (
    <DialogButton label="Delete" variant="quiet">
      <FormDialog title={`Delete ${key}?`} submitLabel="Delete" isDestructive onSubmit={remove}>
        <p>Apps that still ask for it are told that it is off.</p>
        <TextField label="Reason" name="reason" />
      </FormDialog>
    </DialogButton>
  );
}

function ShownFlag({ flag, removeItems }: Props): ReactNode {
  const { key, isEnabled, isBuiltIn, health, updatedAt } = flag;
  const draft = useDraft<FlagValues>(`flag ${key}`);
  const values = { ...valuesOf(flag), ...draft.edits };
  const { reason: _, ...changes } = draft.edits;
  const hasChanges = Object.keys(changes).length > 0;
  const form = useRef<HTMLFormElement>(null);
  const task = useTask();
  const warning = HEALTH_WARNINGS[health];

  async function save(): Promise<void> {
    await mutate(UPDATE_FLAG, {
      key,
      input: inputOf(changes, values),
      reason: values.reason || null,
    });
    draft.discard();
    announce(`Saved ${key}.`);
  }

  async function toggle(): Promise<void> {
    await mutate(UPDATE_FLAG, { key, input: { isEnabled: !isEnabled } });
    announce(
      `Switched ${key} ${isEnabled ? "off" : "on"}.`,
      hasChanges ? "Your other changes are not saved yet." : "",
    );
  }

  const footer = (
    <>
      <FailureNotice failure={task.failure} />
      <div className="filters flag-actions">
        <TextField
          label="Reason for the change"
          value={values.reason}
          onValue={(reason) => draft.edit({ reason })}
        />
        <Button
          variant="primary"
          isBusy={task.isBusy || !hasChanges}
          shortcut={{ key: "s", description: "Save the flag" }}
          onClick={() => form.current?.requestSubmit()}
        >
          Save
        </Button>
        <Button isBusy={!hasChanges} onClick={draft.discard}>
          Discard
        </Button>
      </div>
    </>
  );

  return (
    <QueueItem
      title={key}
      summary={
        <>
          Changed <TimeAgo time={updatedAt} />
        </>
      }
      aside={
        <>
          {isBuiltIn ? (
            <Badge>Built in</Badge>
          ) : (
            <DeleteButton flag={flag} removeItems={removeItems} />
          )}
          <Switch label="Main switch" checked={isEnabled} onValue={() => task.run(toggle)} />
        </>
      }
      footer={footer}
    >
      {warning && <Notice tone={warning.tone}>{warning.advice}</Notice>}
      <div className="item-columns flag-columns">
        <div className="stack loose">
          <Form ref={form} task={task} className="stack loose" onSubmit={save}>
            <FlagFields flag={flag} values={values} edit={draft.edit} />
          </Form>
          <Overrides flag={flag} />
        </div>
        <div className="stack loose">
          <Explanation flag={flag} />
          <History flag={flag} />
        </div>
      </div>
    </QueueItem>
  );
}

export function FlagItem({
  id,
  isShown,
  removeItems,
}: ItemProps & { removeItems: RemoveItems }): ReactNode {
  const load = useLoad(FLAG, { key: id });
  const flag = load.data?.flag;

  if (!isShown) {
    return null;
  }
  return flag ? (
    <ShownFlag flag={flag} removeItems={removeItems} />
  ) : (
    <ItemPlaceholder load={load} noun="flag" />
  );
}
