import type { ReactNode } from "react";
import { useIsDisconnected } from "../../api/state.ts";
import {
  Badge,
  Button,
  Dialog,
  DialogButton,
  FailureNotice,
  StatusBarSlot,
  Switch,
  Table,
  useAnnouncement,
  useShortcutList,
  useShortcutSetting,
  useTask,
  useViewer,
} from "../ui/index.ts";
import { PendingAlerts } from "./pending-alerts.tsx";
import { signOut } from "./session.ts";

const GLOBAL_SHORTCUTS = [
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
        rows={[...shortcuts.toSorted((a, b) => a.key.localeCompare(b.key)), ...GLOBAL_SHORTCUTS]}
        rowKey={({ key }) => key}
        columns={[
          { header: "Key", cell: ({ key }) => <kbd>{key}</kbd> },
          { header: "On this page", cell: ({ description }) => description },
        ]}
      />
    </Dialog>
  );
}

/** The status bar has a row of its own, so that a message never covers the focused element. */
export function StatusBar(): ReactNode {
  const { text, serial } = useAnnouncement();
  const isDisconnected = useIsDisconnected();
  const viewer = useViewer();
  const signOutTask = useTask();

  return (
    <footer className="status-bar">
      {viewer && <PendingAlerts />}
      <output>
        <span key={serial}>{text}</span>
      </output>
      <StatusBarSlot />
      <output>{isDisconnected && <Badge tone="danger">Disconnected. Reconnecting…</Badge>}</output>
      <FailureNotice failure={signOutTask.failure} />
      <DialogButton
        label="Shortcuts"
        variant="quiet"
        shortcut={{ key: "?", description: "List the shortcuts" }}
      >
        <ShortcutsDialog />
      </DialogButton>
      {viewer && (
        <Button variant="quiet" onClick={() => signOutTask.run(signOut)}>
          Sign out
        </Button>
      )}
    </footer>
  );
}
