import { type ReactNode, useState } from "react";
import {
  Checkbox,
  CountrySelect,
  Dialog,
  Form,
  FormActions,
  formatPercent,
  type FormValues,
  Notice,
  Section,
  Select,
  SourceSelect,
  SubmitButton,
  TextField,
  useCloseDialog,
} from "../../components/ui/index.ts";
import { ImportReport, type Report } from "./import-report.tsx";
import { uploadImport } from "./upload.ts";

const OPTIONS = ["source", "country", "encoding", "decimal", "dateOrder", "sheet"];

type Trial = Report & { failure?: string };

export function UploadDialog({ onStart }: { onStart: (importId: string) => void }): ReactNode {
  const close = useCloseDialog();
  const [isTrial, setIsTrial] = useState(false);
  const [sent, setSent] = useState<number>();
  const [trial, setTrial] = useState<Trial>();

  async function submit({ file, text }: FormValues): Promise<void> {
    const options = Object.fromEntries(OPTIONS.map((name) => [name, text(name)]));
    setTrial(undefined);
    try {
      if (isTrial) {
        setTrial(await uploadImport<Trial>(file("file"), { ...options, dryRun: "true" }, setSent));
      } else {
        onStart((await uploadImport<{ id: string }>(file("file"), options, setSent)).id);
        close?.();
      }
    } finally {
      setSent(undefined);
    }
  }

  return (
    <Dialog title="Import a file" isWide={!!trial}>
      <Form onSubmit={submit}>
        <TextField
          label="File"
          name="file"
          type="file"
          required
          hint="Products or prices: CSV, TSV, Excel, JSON lines or Parquet, up to 1 GiB."
          onValue={() => setTrial(undefined)}
        />
        <div className="grid fields">
          <SourceSelect
            name="source"
            blank="As the format says"
            hint="Whose word the rows count as."
          />
          <CountrySelect name="country" blank="All" hint="Other countries’ rows are skipped." />
        </div>
        <details>
          <summary>If the file is misread</summary>
          <div className="grid fields">
            <Select
              label="Decimals"
              name="decimal"
              blank="Detect"
              options={[
                ["point", "1.5"],
                ["comma", "1,5"],
              ]}
            />
            <Select
              label="Dates"
              name="dateOrder"
              blank="Detect"
              options={[
                ["dmy", "Day first"],
                ["mdy", "Month first"],
              ]}
            />
            <TextField label="Encoding" name="encoding" hint="Such as windows-1250." />
            <TextField label="Sheet" name="sheet" hint="Of a workbook." />
          </div>
        </details>
        <Checkbox
          label="Only check the file, and store nothing"
          checked={isTrial}
          onValue={setIsTrial}
        />
        {sent !== undefined && (
          <label>
            {sent < 1 ? `Sending: ${formatPercent(sent)}` : "Reading…"}
            <progress className="import-progress" value={sent < 1 ? sent : undefined} />
          </label>
        )}
        <FormActions>
          <SubmitButton>{isTrial ? "Check" : "Import"}</SubmitButton>
          <output className="muted">{trial && "Checked. Nothing was stored."}</output>
        </FormActions>
      </Form>
      {trial && (
        <Section title="What the import would do">
          {trial.failure && <Notice tone="danger">{trial.failure}</Notice>}
          <ImportReport report={trial} />
        </Section>
      )}
    </Dialog>
  );
}
