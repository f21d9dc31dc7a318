import { type ReactNode, useRef, useState } from "react";
import { graphql, mutate, refreshAll } from "../../api/index.ts";
import {
  Button,
  Card,
  DialogButton,
  FailureNotice,
  Form,
  SubmitButton,
  TextField,
  useFilters,
  useRepeatGuard,
  useResult,
  useShortcut,
  useTask,
} from "../../components/ui/index.ts";
import { readBarcodeIn } from "./barcode-reader.ts";
import { LookupResult, RecordedScan } from "./barcode-results.tsx";
import { CameraDialog } from "./camera-dialog.tsx";

const RECORD = graphql(`
  mutation RecordScan($barcode: String!, $country: String) {
    scanRecord(barcode: $barcode, country: $country) {
      scan {
        id
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

export function BarcodeCard({ country }: { country: string | null }): ReactNode {
  const [{ barcode: submitted }, setFilters] = useFilters("barcode");
  const [typed, setTyped] = useState(submitted);
  const { value: scanId, set: setScanId } = useResult<string>(country);
  const repeatGuard = useRepeatGuard();
  const task = useTask();
  const barcodeInput = useRef<HTMLInputElement>(null);
  const fileInput = useRef<HTMLInputElement>(null);
  useShortcut("/", "Type a barcode", () => barcodeInput.current?.focus());

  function lookUp(barcode: string): void {
    setTyped(barcode);
    setScanId(undefined);
    setFilters({ barcode });
    refreshAll();
  }

  async function record(): Promise<void> {
    if (barcodeInput.current?.reportValidity()) {
      setScanId((await mutate(RECORD, { barcode: typed, country })).scan?.id);
    }
  }

  async function readPhoto(input: HTMLInputElement): Promise<void> {
    const [photo] = input.files ?? [];
    input.value = "";
    const text = photo && (await readBarcodeIn(photo));
    if (!text) {
      throw new Error("No barcode was found in the photo. Try a closer, sharper one.");
    }
    lookUp(text);
  }

  const readers = (
    <>
      <DialogButton label="Use the camera" variant="quiet">
        <CameraDialog onRead={(text) => task.run(() => lookUp(text))} />
      </DialogButton>
      <Button variant="quiet" isBusy={task.isBusy} onClick={() => fileInput.current?.click()}>
        Read a photo
      </Button>
      <input
        ref={fileInput}
        type="file"
        accept="image/*"
        hidden
        onChange={({ target }) => task.run(() => readPhoto(target))}
      />
    </>
  );

  return (
    <Card title="Find a barcode" actions={readers}>
      <Form className="filters barcode-form" onSubmit={() => task.run(() => lookUp(typed))}>
        <TextField
          label="Barcode"
          name="barcode"
          inputMode="numeric"
          required
          ref={barcodeInput}
          value={typed}
          onValue={setTyped}
        />
        <SubmitButton>Look up</SubmitButton>
        <Button
          isBusy={task.isBusy}
          onClick={() => task.run(() => repeatGuard.run([typed, country], record))}
        >
          Record a scan
        </Button>
      </Form>
      <FailureNotice failure={task.failure} />
      <div className="stack" aria-live="polite">
        {!task.failure && scanId && <RecordedScan key={scanId} id={scanId} />}
        {!task.failure && !scanId && submitted && (
          <LookupResult key={`${submitted} ${country}`} barcode={submitted} country={country} />
        )}
      </div>
      {!submitted && !scanId && (
        <p className="muted">
          Looking up leaves no trace. A recorded scan joins the feed and the statistics.
        </p>
      )}
    </Card>
  );
}
