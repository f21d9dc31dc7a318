import { type ReactNode, useRef } from "react";
import { graphql, mutate, useLoad } from "../../api/index.ts";
import { Item, type ItemSlot, MissingItem, type Settle } from "../../components/queue/index.ts";
import {
  Ago,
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
  useDraft,
  useTask,
} from "../../components/ui/index.ts";
import { Explanation } from "./explanation.tsx";
import { RuleFields } from "./flag-fields.tsx";
import { AILMENTS, FLAG, type Flag, UPDATE_FLAG } from "./flag.ts";
import { inputFrom, type Rules, rulesOf } from "./form-values.ts";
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
  settle: Settle;
}

function DeleteButton({ flag: { key }, settle }: Props): ReactNode {
  async function remove({ text }: FormValues): Promise<void> {
    await mutate(DELETE, { key, reason: text("reason") || null });
    announce(`Deleted ${key}.`);
    settle(key);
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

function ShownFlag({ flag, settle }: Props): ReactNode {
  const { key, isEnabled, isBuiltIn, health, updatedAt } = flag;
  const draft = useDraft<Rules>(`flag ${key}`);
  const rules = { ...rulesOf(flag), ...draft.edits };
  const { reason: _, ...changes } = draft.edits;
  const hasChanges = Object.keys(changes).length > 0;
  const form = useRef<HTMLFormElement>(null);
  const task = useTask();
  const ailment = AILMENTS[health];

  async function save(): Promise<void> {
    await mutate(UPDATE_FLAG, {
      key,
      input: inputFrom(changes, rules),
      reason: rules.reason || null,
    });
    draft.discard();
    announce(`Saved ${key}.`);
  }

  async function flip(): Promise<void> {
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
          value={rules.reason}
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
    <Item
      title={key}
      summary={
        <>
          Changed <Ago time={updatedAt} />
        </>
      }
      aside={
        <>
          {isBuiltIn ? <Badge>Built in</Badge> : <DeleteButton flag={flag} settle={settle} />}
          <Switch label="Main switch" checked={isEnabled} onValue={() => task.run(flip)} />
        </>
      }
      footer={footer}
    >
      {ailment && <Notice tone={ailment.tone}>{ailment.advice}</Notice>}
      <div className="item-columns flag-columns">
        <div className="stack loose">
          <Form ref={form} task={task} className="stack loose" onSubmit={save}>
            <RuleFields flag={flag} rules={rules} edit={draft.edit} />
          </Form>
          <Overrides flag={flag} />
        </div>
        <div className="stack loose">
          <Explanation flag={flag} />
          <History flag={flag} />
        </div>
      </div>
    </Item>
  );
}

export function FlagItem({ id, isShown, settle }: ItemSlot & { settle: Settle }): ReactNode {
  const load = useLoad(FLAG, { key: id });
  const flag = load.data?.flag;

  if (!isShown) {
    return null;
  }
  return flag ? <ShownFlag flag={flag} settle={settle} /> : <MissingItem load={load} noun="flag" />;
}
