import { type ReactNode, useState } from "react";
import {
  Button,
  Dialog,
  Form,
  FormActions,
  formatCount,
  formatDate,
  formatNumber,
  formatPercent,
  type FormValues,
  Section,
  Select,
  SubmitButton,
  Table,
  TextField,
  useCloseDialog,
} from "../../components/ui/index.ts";
import { uploadFile } from "../../components/upload-file.ts";

/** The reply of `POST /journal/imports`. */
interface Report {
  format: string;
  created: number;
  updated: number;
  unchanged: number;
  rejected: number;
  empty: number;
  problems: { line: number; message: string }[];
  firstDay?: string;
  lastDay?: string;
}

interface WearableImportProps {
  zone: string;
  onShowDay: (date: string) => void;
}

function summaryOf({ created, updated, unchanged, rejected, empty }: Report): string {
  const sentences = [
    created + updated > 0 ? `Added ${formatCount(created, "value")}.` : "Nothing was added.",
    updated > 0 && `Raised the total of ${formatCount(updated, "day")}.`,
    unchanged > 0 && `Your journal already had ${formatCount(unchanged, "value")}.`,
    empty > 0 && `${formatCount(empty, "row")} had no value.`,
    rejected > 0 && `${formatCount(rejected, "row")} could not be read.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

function ImportedDays({
  report: { firstDay, lastDay },
  onShowDay,
}: Pick<WearableImportProps, "onShowDay"> & { report: Report }): ReactNode {
  const close = useCloseDialog();
  if (!firstDay || !lastDay) {
    return null;
  }
  return (
    <div className="row">
      {[...new Set([firstDay, lastDay])].map((day) => (
        <Button
          key={day}
          onClick={() => {
            onShowDay(day);
            close?.();
          }}
        >
          Show {formatDate(day)}
        </Button>
      ))}
    </div>
  );
}

function RefusedRows({ problems }: Pick<Report, "problems">): ReactNode {
  return (
    problems.length > 0 && (
      <Table
        label="Refused rows"
        rows={problems}
        rowKey={(_, index) => index}
        columns={[
          { header: "Line", cell: ({ line }) => (line ? formatNumber(line) : "Whole file") },
          {
            header: "Why",
            cell: ({ message }) => <span className="wrap-anywhere">{message}</span>,
          },
        ]}
      />
    )
  );
}

export function WearableImportDialog({ zone, onShowDay }: WearableImportProps): ReactNode {
  const [progress, setProgress] = useState<number>();
  const [report, setReport] = useState<Report>();

  async function submit({ file, text }: FormValues): Promise<void> {
    const options = { localTimeZone: zone, dateOrder: text("dateOrder"), person: text("person") };
    setReport(undefined);
    try {
      setReport(await uploadFile<Report>("/journal/imports", file("file"), options, setProgress));
    } finally {
      setProgress(undefined);
    }
  }

  return (
    <Dialog title="Import steps and heart rates">
      <Form onSubmit={submit}>
        <TextField
          label="File"
          name="file"
          type="file"
          required
          hint="Your Fitbit or Google Fit export from Google Takeout: the zip file, or one file in it, up to 512 MiB. Only steps and heart rates are kept, and only you see them."
          onValue={() => setReport(undefined)}
        />
        <details>
          <summary>If the file is refused</summary>
          <div className="grid fields">
            <Select
              label="Date order"
              name="dateOrder"
              blank="Detect"
              options={[
                ["dmy", "Day first"],
                ["mdy", "Month first"],
              ]}
            />
            <TextField label="Person" name="person" hint="Your Id, in a file of several people." />
          </div>
        </details>
        {progress !== undefined && (
          <label className="stack">
            {progress < 1
              ? `Sending: ${formatPercent(progress)}`
              : "Reading… Years of heart rates take some minutes."}
            <progress value={progress < 1 ? progress : undefined} />
          </label>
        )}
        <FormActions>
          <SubmitButton>Import</SubmitButton>
        </FormActions>
      </Form>
      <output>{report && summaryOf(report)}</output>
      {report && (
        <Section title={report.format}>
          <ImportedDays report={report} onShowDay={onShowDay} />
          <RefusedRows problems={report.problems} />
        </Section>
      )}
    </Dialog>
  );
}
