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

type DryRunReport = Report & { failure?: string };

export function UploadDialog({ onStart }: { onStart: (importId: string) => void }): ReactNode {
  const close = useCloseDialog();
  const [isDryRun, setIsDryRun] = useState(false);
  const [progress, setProgress] = useState<number>();
  const [report, setReport] = useState<DryRunReport>();

  async function submit({ file, text }: FormValues): Promise<void> {
    const options = Object.fromEntries(OPTIONS.map((name) => [name, text(name)]));
    setReport(undefined);
    try {
      if (isDryRun) {
        setReport(
          await uploadImport<DryRunReport>(
            file("file"),
            { ...options, dryRun: "true" },
            setProgress,
          ),
        );
      } else {
        onStart((await uploadImport<{ id: string }>(file("file"), options, setProgress)).id);
        close?.();
      }
    } finally {
      setProgress(undefined);
    }
  }

  return (
    <Dialog title="Import a file" isWide={!!report}>
      <Form onSubmit={submit}>
        <TextField
          label="File"
          name="file"
          type="file"
          required
          hint="Products or prices: CSV, TSV, Excel, JSON lines or Parquet, up to 1 GiB."
          onValue={() => setReport(undefined)}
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
          checked={isDryRun}
          onValue={setIsDryRun}
        />
        {progress !== undefined && (
          <label>
            {progress < 1 ? `Sending: ${formatPercent(progress)}` : "Reading…"}
            <progress className="import-progress" value={progress < 1 ? progress : undefined} />
          </label>
        )}
        <FormActions>
          <SubmitButton>{isDryRun ? "Check" : "Import"}</SubmitButton>
          <output className="muted">{report && "Checked. Nothing was stored."}</output>
        </FormActions>
      </Form>
      {report && (
        <Section title="What the import would do">
          {report.failure && <Notice tone="danger">{report.failure}</Notice>}
          <ImportReport report={report} />
        </Section>
      )}
    </Dialog>
  );
}
