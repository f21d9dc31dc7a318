import type { ReactNode } from "react";
import { useIsDisconnected } from "../../api/state.ts";
import {
  Badge,
  Button,
  Dialog,
  DialogButton,
  FailureNotice,
  Switch,
  Table,
  useAnnouncement,
  useShortcutList,
  useShortcutSetting,
  useTask,
  useViewer,
} from "../ui/index.ts";
import { signOut } from "./session.ts";

const EVERYWHERE = [
  { key: "Ctrl+Enter", description: "Submit the form that you are typing in" },
  { key: "Esc", description: "Close a dialog" },
];

function ShortcutsDialog(): ReactNode {
  const { areOn } = useShortcutSetting();
  const { shortcuts } = useShortcutList();
  return (
    <Dialog title="Keyboard shortcuts">
      <Switch
        label="Use single-key shortcuts"
        checked={areOn}
        onValue={(isOn) => useShortcutSetting.setState({ areOn: isOn })}
      />
      <Table
        label="Shortcuts on this page"
        rows={[...shortcuts.toSorted((a, b) => a.key.localeCompare(b.key)), ...EVERYWHERE]}
        rowKey={({ key }) => key}
        columns={[
          { header: "Key", cell: ({ key }) => <kbd>{key}</kbd> },
          { header: "On this page", cell: ({ description }) => description },
        ]}
      />
    </Dialog>
  );
}

/** Has a row of its own, so that a message never covers what has the focus. */
export function StatusBar(): ReactNode {
  const { text, serial } = useAnnouncement();
  const isDisconnected = useIsDisconnected();
  const viewer = useViewer();
  const leaving = useTask();

  return (
    <footer className="status-bar">
      <output>
        <span key={serial}>{text}</span>
      </output>
      <output>{isDisconnected && <Badge tone="danger">Disconnected. Reconnecting…</Badge>}</output>
      <FailureNotice failure={leaving.failure} />
      <DialogButton
        label="Shortcuts"
        variant="quiet"
        shortcut={{ key: "?", description: "List the shortcuts" }}
      >
        <ShortcutsDialog />
      </DialogButton>
      {viewer && (
        <Button variant="quiet" onClick={() => leaving.run(signOut)}>
          Sign out
        </Button>
      )}
    </footer>
  );
}
