import type { ReactNode } from "react";
import { type BasketSwapsQueryVariables, type LineFragment, useLoad } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  Button,
  Dialog,
  formatMoney,
  Loaded,
  Table,
  useCloseDialog,
} from "../../components/ui/index.ts";
import { LineName } from "./line-name.tsx";
import { SWAPS } from "./operations.ts";

interface SwapDialogProps extends Omit<BasketSwapsQueryVariables, "productId"> {
  line: LineFragment;
  onSwap: (replacement: LineFragment) => void;
  onRule: (isKept: boolean) => void;
}

export function SwapDialog({ input, lines, line, onSwap, onRule }: SwapDialogProps): ReactNode {
  const load = useLoad(SWAPS, { input, lines, productId: line.product.id });
  const close = useCloseDialog();
  const thenClose = (action: () => void) => (): void => {
    action();
    close?.();
  };

  const chooseButton = (swap: LineFragment): ReactNode => (
    <Button aria-label={`Choose ${nameOf(swap.product)}`} onClick={thenClose(() => onSwap(swap))}>
      Choose
    </Button>
  );

  return (
    <Dialog title={`Swap ${nameOf(line.product)}`} isWide>
      <p className="muted">
        The same kind of food, within your budget and rules. Any allergy risk is marked.
      </p>
      <Loaded load={load}>
        {({ basketSwaps }) => (
          <Table
            label="Swaps"
            rows={basketSwaps}
            rowKey={({ product }) => product.id}
            empty="Nothing else of this kind fits the budget and the rules."
            columns={[
              { header: "Product", cell: (swap) => <LineName line={swap} showsStore /> },
              { header: "Packs", kind: "number", cell: ({ quantity }) => quantity },
              { header: "Cost", kind: "number", cell: ({ total }) => formatMoney(total) },
              { header: "Actions", kind: "actions", cell: chooseButton },
            ]}
          />
        )}
      </Loaded>
      <div className="row">
        <Button onClick={thenClose(() => onRule(false))}>Plan again without it</Button>
        <Button onClick={thenClose(() => onRule(true))}>Keep it and plan again</Button>
      </div>
    </Dialog>
  );
}
