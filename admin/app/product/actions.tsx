import { useRouter } from "next/navigation";
import { type ReactNode, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import { productHref } from "../../components/product/product-link.tsx";
import {
  announce,
  countryName,
  CountrySelect,
  DialogButton,
  FormDialog,
  type FormValues,
  useRevision,
} from "../../components/ui/index.ts";
import { EditButton } from "./edit-dialog.tsx";
import { MergeDialog, RejoinDialog } from "./merge-dialog.tsx";
import { type ProductProps, revisionOf } from "./product.ts";
import { ReasonField } from "./reason-field.tsx";

const RETIRE = graphql(`
  mutation RetireProduct($id: ID!, $revision: String, $reason: String) {
    productRetire(id: $id, revision: $revision, reason: $reason) {
      ...EditOutcome
    }
  }
`);

const RESTORE = graphql(`
  mutation RestoreProduct($id: ID!, $revision: String, $reason: String) {
    productRestore(id: $id, revision: $revision, reason: $reason) {
      ...EditOutcome
    }
  }
`);

const SPLIT = graphql(`
  mutation SplitProduct($id: ID!, $country: String!, $revision: String, $reason: String) {
    productSplitVariant(id: $id, country: $country, revision: $revision, reason: $reason) {
      ...EditOutcome
      product {
        id
      }
    }
  }
`);

function RetireDialog({ product }: ProductProps): ReactNode {
  // The button keeps the meaning that it opened with, even if somebody else retires it meanwhile.
  const [{ id, isRetired }] = useState(product);
  const send = useRevision(revisionOf(product));

  async function submit({ text }: FormValues): Promise<void> {
    await send((revision) => {
      const variables = { id, revision, reason: text("reason") };
      return isRetired ? mutate(RESTORE, variables) : mutate(RETIRE, variables);
    });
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
      <ReasonField />
    </FormDialog>
  );
}

function SplitDialog({ product }: ProductProps): ReactNode {
  const router = useRouter();
  const send = useRevision(revisionOf(product));

  async function split({ text }: FormValues): Promise<void> {
    const country = text("country");
    const { product: variant } = await send((revision) =>
      mutate(SPLIT, { id: product.id, country, revision, reason: text("reason") }),
    );
    announce(`This is the recipe for ${countryName(country)}. Edit what differs.`);
    router.push(productHref(variant ?? product));
  }
  return (
    <FormDialog title="Split off a country’s recipe" submitLabel="Split" onSubmit={split}>
      <p>
        The country gets its own copy under the same barcode, which you can then edit. Scans there
        find the copy. The split can be taken back.
      </p>
      <CountrySelect name="country" blank="Choose one" required />
      <ReasonField />
    </FormDialog>
  );
}

export function CuratorActions({ product }: ProductProps): ReactNode {
  const common = product.variants.find(({ variantCountry }) => !variantCountry);
  return (
    <>
      <DialogButton label={product.isRetired ? "Restore" : "Retire"}>
        <RetireDialog product={product} />
      </DialogButton>
      <DialogButton label="Merge">
        <MergeDialog product={product} />
      </DialogButton>
      {product.barcode && !product.variantCountry && !product.isRetired && (
        <DialogButton label="Split">
          <SplitDialog product={product} />
        </DialogButton>
      )}
      {product.variantCountry && common && (
        <DialogButton label="Take back the split">
          <RejoinDialog product={product} common={common} />
        </DialogButton>
      )}
      <EditButton product={product} />
    </>
  );
}
