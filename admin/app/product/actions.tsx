import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import { nameOf, productHref } from "../../components/product/product-link.tsx";
import { type PickedProduct, ProductPicker } from "../../components/product/product-picker.tsx";
import {
  announce,
  countryName,
  CountrySelect,
  DialogButton,
  FormDialog,
  type FormValues,
  TextField,
} from "../../components/ui/index.ts";
import { EditButton } from "./edit-dialog.tsx";
import type { ProductProps } from "./product.ts";

const RETIRE = graphql(`
  mutation RetireProduct($id: ID!, $reason: String) {
    productRetire(id: $id, reason: $reason) {
      ...EditOutcome
    }
  }
`);

const RESTORE = graphql(`
  mutation RestoreProduct($id: ID!, $reason: String) {
    productRestore(id: $id, reason: $reason) {
      ...EditOutcome
    }
  }
`);

const MERGE = graphql(`
  mutation MergeProduct($id: ID!, $intoId: ID!, $reason: String) {
    productMerge(id: $id, intoId: $intoId, reason: $reason) {
      ...EditOutcome
    }
  }
`);

const SPLIT = graphql(`
  mutation SplitProduct($id: ID!, $country: String!, $reason: String) {
    productSplitVariant(id: $id, country: $country, reason: $reason) {
      ...EditOutcome
      product {
        id
      }
    }
  }
`);

const REASON = (
  <TextField label="Reason" name="reason" hint="Optional. Staff see it in the history." />
);

function RetireDialog({ product: { id, isRetired } }: ProductProps): ReactNode {
  async function submit({ text }: FormValues): Promise<void> {
    const variables = { id, reason: text("reason") };
    await (isRetired ? mutate(RESTORE, variables) : mutate(RETIRE, variables));
    announce(isRetired ? "The product is listed again." : "The product is retired.");
  }
  const verb = isRetired ? "Restore" : "Retire";
  return (
    <FormDialog
      title={`${verb} this product?`}
      submitLabel={verb}
      isDestructive={!isRetired}
      onSubmit={submit}
    >
      <p>
        {isRetired
          ? "Lists and barcode look-ups will find it again."
          : "Lists and barcode look-ups will leave it out. Nothing is deleted, and it can be restored."}
      </p>
      {REASON}
    </FormDialog>
  );
}

function MergeDialog({ product }: ProductProps): ReactNode {
  const router = useRouter();
  const [kept, setKept] = useState<PickedProduct>();

  async function merge({ text }: FormValues): Promise<void> {
    const intoId = text("intoId");
    if (!intoId) {
      throw new Error("Choose the product to keep.");
    }
    const { notices } = await mutate(MERGE, { id: product.id, intoId, reason: text("reason") });
    announce("Merged. This is the product that was kept.", ...(notices ?? []));
    router.replace(productHref({ id: intoId }));
  }

  return (
    <FormDialog
      title="Merge into another product"
      submitLabel="Merge"
      isDestructive
      onSubmit={merge}
    >
      <p>
        The product that you keep gains the barcode, claims, prices and scans of {nameOf(product)},
        and those of its decisions that take nothing away. <strong>This cannot be undone.</strong>
      </p>
      <ProductPicker
        label="Find the product to keep"
        name="intoId"
        country={product.countries[0]}
        defaultQuery={product.name?.slice(0, 200)}
        exceptId={product.id}
        value={kept}
        onValue={setKept}
      />
      {REASON}
    </FormDialog>
  );
}

function SplitDialog({ product }: ProductProps): ReactNode {
  const router = useRouter();
  async function split({ text }: FormValues): Promise<void> {
    const country = text("country");
    const { product: variant } = await mutate(SPLIT, {
      id: product.id,
      country,
      reason: text("reason"),
    });
    announce(`This is the recipe for ${countryName(country)}. Edit what differs.`);
    router.push(productHref(variant ?? product));
  }
  return (
    <FormDialog title="Split off a country’s recipe" submitLabel="Split" onSubmit={split}>
      <p>
        The country gets its own copy under the same barcode, which you can then edit. Scans there
        find the copy.
      </p>
      <CountrySelect name="country" blank="Choose one" required />
      {REASON}
    </FormDialog>
  );
}

export function CuratorActions({ product }: ProductProps): ReactNode {
  return (
    <>
      <DialogButton label={product.isRetired ? "Restore" : "Retire"}>
        <RetireDialog product={product} />
      </DialogButton>
      <DialogButton label="Merge">
        <MergeDialog product={product} />
      </DialogButton>
      {product.barcode && !product.variantCountry && (
        <DialogButton label="Split">
          <SplitDialog product={product} />
        </DialogButton>
      )}
      <EditButton product={product} />
    </>
  );
}
