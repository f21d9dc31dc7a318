import { type ReactNode, useState } from "react";
import {
  fetchOnce,
  graphql,
  type ImportWordsMutation,
  mutate,
  preview,
} from "../../../api/index.ts";
import {
  Button,
  Checkbox,
  Dialog,
  FailureNotice,
  Form,
  FormActions,
  formatCount,
  type FormValues,
  saveFile,
  Section,
  SubmitButton,
  Table,
  TextField,
  useTask,
} from "../../../components/ui/index.ts";

const EXPORT = graphql(`
  query ExportWords {
    taughtWordsCsv
  }
`);

const IMPORT = graphql(`
  mutation ImportWords($csv: String!, $dryRun: Boolean) {
    taughtWordsImport(csv: $csv, dryRun: $dryRun) {
      report {
        addedCount
        changedCount
        unchangedCount
        rereadCount
        problems {
          line
          message
        }
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

type Report = NonNullable<ImportWordsMutation["taughtWordsImport"]["report"]>;

/** A request may have 1 MiB, and sending the text as JSON makes it longer. */
const MAX_FILE_BYTES = 800 * 1024;
const MAX_SHOWN_PROBLEMS = 100;

export function ExportButton(): ReactNode {
  const { run, isBusy, failure } = useTask();
  async function exportWords(): Promise<void> {
    const { taughtWordsCsv } = await fetchOnce(EXPORT, {});
    saveFile(new Blob([taughtWordsCsv], { type: "text/csv" }), "taught-words.csv");
  }
  return (
    <>
      <FailureNotice failure={failure} />
      <Button isBusy={isBusy} onClick={() => run(exportWords)}>
        Export
      </Button>
    </>
  );
}

async function textOf(file: File): Promise<string> {
  if (file.size > MAX_FILE_BYTES) {
    throw new Error("The file is over 800 KiB. Split it, or use provender words import.");
  }
  const bytes = await file.arrayBuffer();
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw new Error("The file is not text in UTF-8. Save it as “CSV UTF-8”.");
  }
}

function ImportReport({ report, wasDryRun }: { report: Report; wasDryRun: boolean }): ReactNode {
  const { addedCount, changedCount, unchangedCount, rereadCount, problems } = report;
  return (
    <Section title={wasDryRun ? "What the import would do" : "Imported"}>
      <output>
        {formatCount(addedCount, "new word")}, {changedCount} changed, {unchangedCount} unchanged,{" "}
        {problems.length} refused. {wasDryRun ? "To read again" : "Read again"}:{" "}
        {formatCount(rereadCount, "product")}.
      </output>
      {problems.length > 0 && (
        <Table
          label="Refused rows"
          rows={problems.slice(0, MAX_SHOWN_PROBLEMS)}
          rowKey={({ line }) => line}
          columns={[
            { header: "Line", cell: ({ line }) => line },
            {
              header: "Why it was refused",
              cell: ({ message }) => <span className="wrap-anywhere">{message}</span>,
            },
          ]}
        />
      )}
      {problems.length > MAX_SHOWN_PROBLEMS && (
        <p className="muted">Only the first {MAX_SHOWN_PROBLEMS} are shown.</p>
      )}
    </Section>
  );
}

export function ImportDialog(): ReactNode {
  const [isDryRun, setIsDryRun] = useState(false);
  const [result, setResult] = useState<{ report: Report; wasDryRun: boolean }>();

  async function submit({ file }: FormValues): Promise<void> {
    setResult(undefined);
    const variables = { csv: await textOf(file("csv")), dryRun: isDryRun };
    const { report } = await (isDryRun ? preview : mutate)(IMPORT, variables);
    setResult(report ? { report, wasDryRun: isDryRun } : undefined);
  }

  return (
    <Dialog title="Import words">
      <Form onSubmit={submit}>
        <TextField
          label="File"
          name="csv"
          type="file"
          required
          hint="CSV with the columns word, language and meanings, as an export has them."
          onValue={() => setResult(undefined)}
        />
        <Checkbox
          label="Only check the file, and store nothing"
          checked={isDryRun}
          onValue={setIsDryRun}
        />
        <FormActions>
          <SubmitButton>{isDryRun ? "Check" : "Import"}</SubmitButton>
        </FormActions>
      </Form>
      {result && <ImportReport {...result} />}
    </Dialog>
  );
}
