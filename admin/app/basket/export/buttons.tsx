import type { ReactNode } from "react";
import type { BasketFragment } from "../../../api/index.ts";
import { Button, FailureNotice, saveFile, useTask } from "../../../components/ui/index.ts";
import { csvOf } from "./csv.ts";

interface ExportButtonsProps {
  /** A file is kept and acted on, so it is made from what the server says at that moment. */
  latestBasket: () => Promise<BasketFragment>;
}

export function ExportButtons({ latestBasket }: ExportButtonsProps): ReactNode {
  const { run, isBusy, failure } = useTask();

  async function savePdf(): Promise<void> {
    const [{ pdfOf }, basket] = await Promise.all([import("./pdf.ts"), latestBasket()]);
    saveFile(await pdfOf(basket), "shopping-list.pdf");
  }

  async function saveCsv(): Promise<void> {
    saveFile(csvOf(await latestBasket()), "shopping-list.csv");
  }

  return (
    <>
      <FailureNotice failure={failure} />
      <Button isBusy={isBusy} onClick={() => run(savePdf)}>
        Export PDF
      </Button>
      <Button isBusy={isBusy} onClick={() => run(saveCsv)}>
        Export CSV
      </Button>
    </>
  );
}
