"use client";

import "../data.css";
import "./import.css";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import {
  Empty,
  formatPercent,
  keyOfInputs,
  Page,
  TextField,
  useHasRole,
} from "../../../components/ui/index.ts";
import { createFileSender, type FileSender } from "./file-sender.ts";
import { ImportForm } from "./import-form.tsx";

function FileImport(): ReactNode {
  const [sender, setSender] = useState<FileSender>();
  const [progress, setProgress] = useState<number>();
  return (
    <>
      <TextField
        label="File"
        type="file"
        hint="Products or prices: CSV, TSV, Excel, JSON or Parquet, up to 1 GiB."
        onChange={({ target }) => {
          const file = target.files?.[0];
          setSender(file && createFileSender(file, setProgress));
        }}
      />
      {progress !== undefined && (
        <label>
          {progress < 1 ? `Sending: ${formatPercent(progress)}` : "Reading…"}
          <progress className="import-progress" value={progress < 1 ? progress : undefined} />
        </label>
      )}
      {sender && <ImportForm key={keyOfInputs(sender.file)} sender={sender} />}
    </>
  );
}

export function ImportPage(): ReactNode {
  const isCurator = useHasRole("CURATOR");
  const back = (
    <Link className="button quiet" href="/data">
      All imports
    </Link>
  );
  return (
    <Page
      title="Import a file"
      summary="You see how the file is read before anything is stored."
      actions={back}
    >
      {isCurator ? <FileImport /> : <Empty>Only curators import files.</Empty>}
    </Page>
  );
}
