import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import {
  Button,
  Card,
  Checkbox,
  Empty,
  FailureNotice,
  hrefOf,
  Loading,
  Notice,
  useResult,
  useTask,
} from "../../../components/ui/index.ts";
import { ImportReport } from "../import-report.tsx";
import { withoutFlags } from "../without-flags.ts";
import { ColumnList } from "./column-list.tsx";
import type { FileSender } from "./file-sender.ts";
import { FirstRows } from "./first-rows.tsx";
import { OptionFields, type Options } from "./option-fields.tsx";
import { type Choices, spellChoices } from "./readings.ts";
import type { DryRun, Preview } from "./replies.ts";
import { usePreview } from "./use-preview.ts";

function Refusal({ refusal }: Preview): ReactNode {
  return (
    refusal && (
      <Notice tone={refusal.positions.length > 0 ? "warning" : "danger"} isUrgent>
        {withoutFlags(refusal.message)}
        {refusal.positions.length > 0 && " Say below what the marked columns are."}
      </Notice>
    )
  );
}

function scrollIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

function CheckResult({ dryRun, name }: { dryRun: DryRun; name: string }): ReactNode {
  const { text, count } = dryRun.refusedRows;
  return (
    <Card title="What the import would do">
      <div className="stack" ref={scrollIntoView}>
        {dryRun.failure && <Notice tone="danger">{dryRun.failure}</Notice>}
        <ImportReport
          report={dryRun}
          refusedRows={{ name, count, read: () => Promise.resolve(new Blob([text])) }}
        />
      </div>
    </Card>
  );
}

/** Everything that follows the choice of a file. */
export function ImportForm({ sender }: { sender: FileSender }): ReactNode {
  const router = useRouter();
  const [options, setOptions] = useState<Options>({});
  const [choices, setChoices] = useState<Choices>({});
  const [ignoresRemembered, setIgnoresRemembered] = useState(false);
  const [remembers, setRemembers] = useState(true);
  const map = spellChoices(choices);
  const parameters = { ...options, map, ignoreRemembered: String(ignoresRemembered) };
  const { preview, isCurrent, failure, retry } = usePreview(sender, parameters);
  const check = useResult<DryRun>(parameters);
  const task = useTask();

  if (!preview) {
    return failure ? <FailureNotice failure={failure} onRetry={retry} /> : <Loading />;
  }
  const { mapping, refusal } = preview;
  const isRemembered =
    mapping?.isBasisRemembered || mapping?.columns.some((each) => each.isRemembered);
  const hasChanges = !!mapping && (map.length > 0 || !!options.basis || ignoresRemembered);

  function changeOptions(changed: Options): void {
    setOptions(changed);
    // Choices go by position, and another sheet has other columns there.
    if (changed.sheet !== options.sheet) {
      setChoices({});
    }
  }

  function detectAgain(): void {
    setChoices({});
    setOptions({ ...options, basis: "" });
    setIgnoresRemembered(ignoresRemembered || !!isRemembered);
  }

  async function checkFile(): Promise<void> {
    check.set(await sender.send<DryRun>("/imports", { ...parameters, dryRun: "true" }));
  }

  async function importFile(): Promise<void> {
    const remember = String(hasChanges && remembers);
    const { id } = await sender.send<{ id: string }>("/imports", { ...parameters, remember });
    router.push(hrefOf("/data", { import: id }));
  }

  const reset = (map.length > 0 || isRemembered) && (
    <Button variant="quiet" onClick={detectAgain}>
      Detect again
    </Button>
  );
  const action = { isBusy: task.isBusy || !isCurrent, disabled: !!refusal };
  return (
    <>
      <Card title={preview.format ?? "Options"}>
        <div className="stack">
          <OptionFields preview={preview} options={options} onOptions={changeOptions} />
        </div>
      </Card>
      <FailureNotice failure={failure} onRetry={retry} isOverOldData />
      <Refusal {...preview} />
      {isRemembered && (
        <Notice tone="accent">The mapping remembered for this source is used.</Notice>
      )}
      <div className="import-panes">
        {mapping && (
          <Card title="Columns of the file" actions={reset}>
            <ColumnList preview={preview} choices={choices} onChoices={setChoices} />
          </Card>
        )}
        <div className="import-outcome" aria-busy={!isCurrent}>
          <Card title="As it would be stored">
            <div className="stack">
              {refusal ? (
                <Empty>The first rows appear here once the file can be read.</Empty>
              ) : (
                <FirstRows preview={preview} />
              )}
            </div>
          </Card>
        </div>
      </div>
      <FailureNotice failure={task.failure} />
      <div className="row import-actions">
        <Button variant="primary" {...action} onClick={() => task.run(importFile)}>
          Import
        </Button>
        <Button {...action} onClick={() => task.run(checkFile)}>
          Check every row
        </Button>
        {hasChanges && (
          <Checkbox
            label="Remember this mapping for the source’s next files"
            checked={remembers}
            onValue={setRemembers}
          />
        )}
        <output className="muted">{check.value && "Checked. Nothing was stored."}</output>
      </div>
      {check.value && <CheckResult dryRun={check.value} name={sender.file.name} />}
    </>
  );
}
