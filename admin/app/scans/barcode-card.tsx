import Link from "next/link";
import { type ReactNode, useRef, useState } from "react";
import {
  graphql,
  mutate,
  refreshAll,
  type ScannedProductFragment,
  useLoad,
} from "../../api/index.ts";
import { AllergyRisks } from "../../components/product/allergy-risk.tsx";
import { DoubtNotice } from "../../components/product/doubts.tsx";
import { ProductLink } from "../../components/product/product-link.tsx";
import {
  Button,
  Card,
  DialogButton,
  FailureNotice,
  Form,
  Grade,
  hrefOf,
  humanise,
  joinParts,
  Loaded,
  Notice,
  SubmitButton,
  TextField,
  useFilters,
  useRepeatGuard,
  useResult,
  useShortcut,
  useTask,
} from "../../components/ui/index.ts";
import { readBarcodeIn } from "./barcode-reader.ts";
import { CameraDialog } from "./camera-dialog.tsx";
import { ScanOutcome } from "./scan.tsx";

const LOOK_UP = graphql(`
  query LookUpBarcode($barcode: String!, $country: String) {
    productsByBarcodes(barcodes: [$barcode], country: $country) {
      barcode
      problem
      product {
        ...ScannedProduct
      }
    }
  }
  fragment ScannedProduct on Product {
    ...ProductName
    ...ProductGrade
    ...ProductDoubts
    ...ProductAllergyRisks
    allergens {
      allergen
      presence
    }
  }
`);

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

const RECORDED = graphql(`
  query RecordedScan($id: ID!) {
    scan(id: $id) {
      ...FeedScan
      product {
        ...ScannedProduct
      }
    }
  }
`);

const POLL_EVERY_MS = 1500;

function FoundProduct({ product }: { product: ScannedProductFragment }): ReactNode {
  const describe = (kind: string, prefix: string): string => {
    const found = product.allergens.filter(({ presence }) => presence === kind);
    const names = found.map(({ allergen }) => humanise(allergen).toLowerCase());
    return names.length > 0 ? `${prefix} ${names.join(", ")}` : "";
  };
  const isUnsure = product.allergens.some(({ presence }) => presence === "UNKNOWN");
  const allergens = joinParts(
    describe("CONTAINS", "Contains"),
    describe("MAY_CONTAIN", "May contain"),
    isUnsure && "Allergens not fully known",
  );
  return (
    <>
      <div className="scanned found-product">
        <Grade grade={product.scores?.nutriScore.grade} />
        <div className="wrap-anywhere">
          <strong>
            <ProductLink product={product} />
          </strong>{" "}
          <span className="muted">{product.brand}</span>
          <p>{allergens || "No allergen detected"}</p>
          <AllergyRisks of={product} />
        </div>
      </div>
      <DoubtNotice product={product} />
    </>
  );
}

function SubmitLink({ barcode }: { barcode: string }): ReactNode {
  return (
    <Link href={hrefOf("/contributions/new", { barcode })} prefetch={false}>
      Submit it
    </Link>
  );
}

function LookupResult({
  barcode,
  country,
}: {
  barcode: string;
  country: string | null;
}): ReactNode {
  return (
    <Loaded load={useLoad(LOOK_UP, { barcode, country })}>
      {({ productsByBarcodes: [answer] }) =>
        answer?.product ? (
          <FoundProduct product={answer.product} />
        ) : (
          <Notice tone="warning">
            {answer?.problem ?? (
              <span>
                The catalog has no product with the barcode {answer?.barcode}.{" "}
                <SubmitLink barcode={barcode} />
              </span>
            )}
          </Notice>
        )
      }
    </Loaded>
  );
}

function RecordedScan({ id }: { id: string }): ReactNode {
  const [isPending, setIsPending] = useState(false);
  const load = useLoad(RECORDED, { id }, { refreshEveryMs: isPending ? POLL_EVERY_MS : undefined });
  if (isPending !== (load.data?.scan?.lookup?.status === "PENDING")) {
    setIsPending(!isPending);
  }
  return (
    <Loaded load={load}>
      {({ scan }) =>
        scan && (
          <>
            <p>
              Recorded {scan.barcode}. <ScanOutcome {...scan} />
            </p>
            {scan.product ? (
              <FoundProduct product={scan.product} />
            ) : (
              <SubmitLink barcode={scan.barcode} />
            )}
          </>
        )
      }
    </Loaded>
  );
}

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
