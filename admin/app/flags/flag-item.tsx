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
  TextField,
  TimeAgo,
  useDraft,
  useTask,
} from "../../components/ui/index.ts";
import { Explanation } from "./explanation.tsx";
import { FlagFields } from "./flag-fields.tsx";
import { FLAG, type Flag, HEALTH_WARNINGS, UPDATE_FLAG } from "./flag.ts";
import { type FlagValues, inputOf, requireWholeWeights, valuesOf } from "./form-values.ts";
import { History } from "./history.tsx";
import { MainSwitch, ReachAfter } from "./main-switch.tsx";
import { Overrides } from "./overrides.tsx";

const DELETE = graphql(`
  mutation DeleteFlag($key: String!, $reason: String, $revision: String) {
    flagDelete(key: $key, reason: $reason, revision: $revision) {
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

function DeleteButton({ flag: { key, revision, reach }, removeItems }: Props): ReactNode {
  async function remove({ text }: FormValues): Promise<void> {
    await mutate(DELETE, { key, reason: text("reason") || null, revision });
    announce(`Deleted ${key}.`);
    removeItems(key);
  }
  return (
    <DialogButton label="Delete" variant="quiet">
      <FormDialog title={`Delete ${key}?`} submitLabel="Delete" isDestructive onSubmit={remove}>
        <p>{reach.description} Apps that still ask for it are told that it is off.</p>
        <TextField label="Reason" name="reason" />
      </FormDialog>
    </DialogButton>
  );
}

function ShownFlag({ flag, removeItems }: Props): ReactNode {
  const { key, isBuiltIn, health, reach, createdAt, updatedAt } = flag;
  // A new flag may have the key of a deleted one, whose draft is not its own.
  const draft = useDraft<FlagValues>(`flag ${key} ${createdAt}`, flag.revision);
  const values = { ...valuesOf(flag), ...draft.edits };
  const { reason: _, ...changes } = draft.edits;
  const hasChanges = Object.keys(changes).length > 0;
  const form = useRef<HTMLFormElement>(null);
  const task = useTask();
  const warning = HEALTH_WARNINGS[health];

  const unsaved = hasChanges ? inputOf(changes, values) : undefined;
  const setReason = (reason: string): void => draft.edit({ reason });

  async function save(isEnabled?: boolean): Promise<void> {
    requireWholeWeights(values);
    const [input, reason] = [{ ...unsaved, isEnabled }, values.reason || null];
    await draft.send((revision) => mutate(UPDATE_FLAG, { key, input, reason, revision }));
    draft.discard();
    announce(
      isEnabled === undefined ? `Saved ${key}.` : `Switched ${key} ${isEnabled ? "on" : "off"}.`,
    );
  }

  const footer = (
    <>
      <FailureNotice failure={task.failure} />
      {unsaved && (
        <p>
          Once saved: <ReachAfter flag={flag} input={unsaved} />
        </p>
      )}
      <div className="filters flag-actions">
        <TextField label="Reason for the change" value={values.reason} onValue={setReason} />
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
          {reach.description} Changed <TimeAgo time={updatedAt} />
        </>
      }
      aside={
        <>
          {isBuiltIn ? (
            <Badge>Built in</Badge>
          ) : (
            <DeleteButton flag={flag} removeItems={removeItems} />
          )}
          <MainSwitch
            flag={flag}
            unsaved={unsaved}
            reason={values.reason}
            onReason={setReason}
            onSwitch={save}
          />
        </>
      }
      footer={footer}
    >
      {warning && <Notice tone={warning.tone}>{warning.advice}</Notice>}
      <div className="item-columns flag-columns">
        <div className="stack loose">
          <Form ref={form} task={task} className="stack loose" onSubmit={() => save()}>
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
