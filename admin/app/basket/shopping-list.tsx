import type { ReactNode } from "react";
import type {
  BasketFragment,
  BasketInput,
  BasketLineInput,
  LineFragment,
} from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  announce,
  Button,
  type Column,
  DialogButton,
  formatMoney,
  Section,
  Table,
} from "../../components/ui/index.ts";
import { storeNameOf } from "./labels.ts";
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
        data-repeatable
        isBusy={quantity === 0}
        onClick={() => onQuantity(quantity - 1)}
      >
        −
      </Button>
      <span aria-live="polite">{quantity}</span>
      <Button
        aria-label={`One more of ${name}`}
        data-repeatable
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
  /** The lines as the server last checked and priced them. */
  basket: BasketFragment;
  onLines: (lines: LineFragment[]) => void;
  onRule: (line: LineFragment, isKept: boolean) => void;
}

interface Row {
  /** Its place among all the lines. It is the key, so that a swapped line's button keeps the focus. */
  index: number;
  /** With the server's latest word on its product, price and risks. */
  line: LineFragment;
  isPriced: boolean;
  /** False until the server has priced this number of packs. */
  isTotalled: boolean;
}

function rowsOf({ lines, basket }: ShoppingListProps): Row[] {
  return lines.map((line, index) => {
    const priced = basket.lines.find(({ product }) => product.id === line.product.id);
    return {
      index,
      line: { ...(priced ?? line), quantity: line.quantity },
      isPriced: !!priced,
      isTotalled: priced?.quantity === line.quantity,
    };
  });
}

export function ShoppingList(props: ShoppingListProps): ReactNode {
  const { input, chosen, basket, onLines, onRule } = props;
  const rows = rowsOf(props);

  function replace({ index }: Row, replacement: LineFragment): void {
    const kept = rows.filter(
      (row) => row.index === index || row.line.product.id !== replacement.product.id,
    );
    onLines(kept.map((row) => (row.index === index ? replacement : row.line)));
  }

  function swap(row: Row, replacement: LineFragment): void {
    replace(row, replacement);
    announce(`Swapped ${nameOf(row.line.product)} for ${nameOf(replacement.product)}.`);
  }

  const swapButton = (row: Row): ReactNode =>
    row.line.quantity > 0 && (
      <DialogButton label="Swap" variant="quiet" aria-label={`Swap ${nameOf(row.line.product)}`}>
        <SwapDialog
          input={input}
          line={row.line}
          lines={chosen}
          onSwap={(replacement) => swap(row, replacement)}
          onRule={(isKept) => onRule(row.line, isKept)}
        />
      </DialogButton>
    );

  const columns: Column<Row>[] = [
    { header: "Product", cell: ({ line }) => <LineName line={line} /> },
    {
      header: "Each",
      kind: "number",
      isWideOnly: true,
      cell: ({ line, isPriced }) => (isPriced ? formatMoney(line.unitPrice) : "–"),
    },
    {
      header: "Packs",
      kind: "number",
      cell: (row) => (
        <Stepper
          line={row.line}
          onQuantity={(quantity) => replace(row, { ...row.line, quantity })}
        />
      ),
    },
    {
      header: "Cost",
      kind: "number",
      cell: ({ line, isTotalled }) => (isTotalled ? formatMoney(line.total) : "–"),
    },
    { header: "Actions", kind: "actions", cell: swapButton },
  ];

  return [...Map.groupBy(rows, ({ line }) => line.store?.id)].map(([storeId, own]) => {
    const name = storeNameOf({ store: own[0]?.line.store ?? null });
    const subtotal = basket.subtotals.find(({ store }) => store?.id === storeId);
    return (
      <Section key={storeId} title={name} actions={subtotal && formatMoney(subtotal.total)}>
        <div className="basket-list">
          <Table
            label={`Shopping list for ${name}`}
            rows={own}
            rowKey={({ index }) => index}
            columns={columns}
          />
        </div>
      </Section>
    );
  });
}
