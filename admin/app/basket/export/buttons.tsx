import type { ReactNode } from "react";
import type { BasketFragment } from "../../../api/index.ts";
import { Button, FailureNotice, saveFile, useTask } from "../../../components/ui/index.ts";
import { csvOf } from "./csv.ts";

interface ExportButtonsProps {
  basket: BasketFragment;
  /** False until the server has priced the list as it is shown. */
  isReady: boolean;
}

export function ExportButtons({ basket, isReady }: ExportButtonsProps): ReactNode {
  const { run, isBusy, failure } = useTask();

  async function savePdf(): Promise<void> {
    const { pdfOf } = await import("./pdf.ts");
    saveFile(await pdfOf(basket), "shopping-list.pdf");
  }

  return (
    <>
      <FailureNotice failure={failure} />
      <Button isBusy={isBusy || !isReady} onClick={() => run(savePdf)}>
        Export PDF
      </Button>
      <Button isBusy={!isReady} onClick={() => saveFile(csvOf(basket.lines), "shopping-list.csv")}>
        Export CSV
      </Button>
    </>
  );
}
