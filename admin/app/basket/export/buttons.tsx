import type { ReactNode } from "react";
import type { BasketFragment } from "../../../api/index.ts";
import { announce, Button, FailureNotice, useTask } from "../../../components/ui/index.ts";
import { csvOf } from "./csv.ts";

/** Long enough for any browser to have begun the download. */
const KEEP_URL_MS = 60_000;

function save(file: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
  announce(`Saved ${name}.`);
}

interface ExportButtonsProps {
  basket: BasketFragment;
  /** False until the server has priced the list as it is shown. */
  isReady: boolean;
}

export function ExportButtons({ basket, isReady }: ExportButtonsProps): ReactNode {
  const { run, isBusy, failure } = useTask();

  async function savePdf(): Promise<void> {
    const { pdfOf } = await import("./pdf.ts");
    save(await pdfOf(basket), "shopping-list.pdf");
  }

  return (
    <>
      <FailureNotice failure={failure} />
      <Button isBusy={isBusy || !isReady} onClick={() => run(savePdf)}>
        Export PDF
      </Button>
      <Button isBusy={!isReady} onClick={() => save(csvOf(basket.lines), "shopping-list.csv")}>
        Export CSV
      </Button>
    </>
  );
}
