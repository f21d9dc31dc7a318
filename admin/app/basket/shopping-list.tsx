import type { ReactNode } from "react";
import type { BasketInput, BasketLineInput, LineFragment } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { announce, Button, DialogButton, formatMoney, Table } from "../../components/ui/index.ts";
import { LineName } from "./line-name.tsx";
import { SwapDialog } from "./swap-dialog.tsx";

const MAX_PACKS = 1000;

interface StepperProps {
  line: LineFragment;
  onQuantity: (quantity: number) => void;
}

function Stepper({ line: { product, quantity }, onQuantity }: StepperProps): ReactNode {
  const name = nameOf(product);
  return (
    <div className="basket-stepper">
      <Button
        aria-label={`One less of ${name}`}
        isBusy={quantity === 0}
        onClick={() => onQuantity(quantity - 1)}
      >
        −
      </Button>
      <span aria-live="polite">{quantity}</span>
      <Button
        aria-label={`One more of ${name}`}
        isBusy={quantity === MAX_PACKS}
        onClick={() => onQuantity(quantity + 1)}
      >
        +
      </Button>
    </div>
  );
}

interface ShoppingListProps {
  input: BasketInput;
  /** A line with no packs stays in the list, so that it can be restored. */
  lines: readonly LineFragment[];
  chosen: BasketLineInput[];
  /** The lines as the server last priced them. */
  pricedLines: readonly LineFragment[];
  onLines: (lines: LineFragment[]) => void;
  onRule: (line: LineFragment, isKept: boolean) => void;
}

export function ShoppingList(props: ShoppingListProps): ReactNode {
  const { input, lines, chosen, pricedLines, onLines, onRule } = props;

  function costOf({ product }: LineFragment): string {
    const priced = pricedLines.find((line) => line.product.id === product.id);
    return priced ? formatMoney(priced.total) : "–";
  }

  function replace(old: LineFragment, replacement: LineFragment): void {
    const others = lines.filter(
      (line) => line === old || line.product.id !== replacement.product.id,
    );
    onLines(others.map((line) => (line === old ? replacement : line)));
  }

  function swap(old: LineFragment, replacement: LineFragment): void {
    replace(old, replacement);
    announce(`Swapped ${nameOf(old.product)} for ${nameOf(replacement.product)}.`);
  }

  const swapButton = (line: LineFragment): ReactNode =>
    line.quantity > 0 && (
      <DialogButton label="Swap" variant="quiet" aria-label={`Swap ${nameOf(line.product)}`}>
        <SwapDialog
          {...{ input, line }}
          lines={chosen}
          onSwap={(replacement) => swap(line, replacement)}
          onRule={(isKept) => onRule(line, isKept)}
        />
      </DialogButton>
    );

  return (
    <div className="basket-list">
      <Table
        label="Shopping list"
        rows={lines}
        // Rows are keyed by index, so that a swapped line's button keeps the focus.
        rowKey={(_, index) => index}
        columns={[
          { header: "Product", cell: (line) => <LineName line={line} /> },
          {
            header: "Each",
            kind: "number",
            isWideOnly: true,
            cell: (line) => formatMoney(line.unitPrice),
          },
          {
            header: "Packs",
            kind: "number",
            cell: (line) => (
              <Stepper
                line={line}
                onQuantity={(quantity) => replace(line, { ...line, quantity })}
              />
            ),
          },
          { header: "Cost", kind: "number", cell: costOf },
          { header: "Actions", kind: "actions", cell: swapButton },
        ]}
      />
    </div>
  );
}
