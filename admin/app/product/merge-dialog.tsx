import { useRouter } from "next/navigation";
import { Activity, type ReactNode, useState } from "react";
import { graphql, type KeptProductFragment, mutate, preview, useLoad } from "../../api/index.ts";
import { nameOf, productHref } from "../../components/product/product-link.tsx";
import { ProductDescription, ProductPicker } from "../../components/product/product-picker.tsx";
import {
  announce,
  Button,
  countryName,
  Dialog,
  Empty,
  Form,
  FormActions,
  type FormValues,
  joinParts,
  Loaded,
  SubmitButton,
  useCloseDialog,
  useRevision,
} from "../../components/ui/index.ts";
import { DryRun, useDryRun } from "./dry-run.tsx";
import { MergeEffect } from "./merge-effect.tsx";
import { type ProductProps, revisionOf } from "./product.ts";
import { ReasonField } from "./reason-field.tsx";

const KEPT = graphql(`
  query ProductToKeep($id: ID!) {
    product(id: $id) {
      ...KeptProduct
    }
  }
  fragment KeptProduct on Product {
    ...PickedProduct
    provenance {
      revision
    }
  }
`);

const MERGE = graphql(`
  mutation MergeProduct(
    $id: ID!
    $intoId: ID!
    $revision: String
    $intoRevision: String
    $reason: String
    $dryRun: Boolean
  ) {
    productMerge(
      id: $id
      intoId: $intoId
      revision: $revision
      intoRevision: $intoRevision
      reason: $reason
      dryRun: $dryRun
    ) {
      ...MergeEffect
      product {
        id
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

interface MergeWording {
  submitLabel: string;
  keptTitle: string;
  duplicateTitle: string;
  doneMessage: string;
}

interface MergeFormProps extends ProductProps {
  wording: MergeWording;
  /** Another way out than Cancel. */
  children?: ReactNode;
}

function MergeForm(props: MergeFormProps & { kept: KeptProductFragment }): ReactNode {
  const { product, kept, wording, children } = props;
  const router = useRouter();
  const close = useCloseDialog();
  // Should either be merged meanwhile, its id then gets a refusal that says so.
  const [ids] = useState({ id: product.id, intoId: kept.id });
  const revisions = `${revisionOf(product)} ${revisionOf(kept)}`;
  const send = useRevision(revisions);
  const effect = useDryRun([ids, revisions], () => preview(MERGE, { ...ids, dryRun: true }));

  async function merge({ text }: FormValues): Promise<void> {
    if (!effect.value) {
      throw new Error("Read what would change first.");
    }
    const merged = await send((seen) => {
      const [revision, intoRevision] = seen.split(" ");
      return mutate(MERGE, { ...ids, revision, intoRevision, reason: text("reason") });
    });
    announce(wording.doneMessage, ...(merged.notices ?? []));
    router.replace(productHref(merged.product ?? kept));
  }

  return (
    <Form onSubmit={merge}>
      <dl className="product-merge">
        <div>
          <dt>Goes</dt>
          <dd>
            <ProductDescription product={product} />
          </dd>
        </div>
        <div>
          <dt>Stays</dt>
          <dd>
            <ProductDescription product={kept} />
          </dd>
        </div>
      </dl>
      <DryRun result={effect}>{(outcome) => <MergeEffect outcome={outcome} {...wording} />}</DryRun>
      <ReasonField />
      <FormActions>
        <SubmitButton variant="danger">{wording.submitLabel}</SubmitButton>
        {children}
        <Button onClick={close}>Cancel</Button>
      </FormActions>
    </Form>
  );
}

function MergeInto({ keptId, ...form }: MergeFormProps & { keptId: string }): ReactNode {
  return (
    <Loaded load={useLoad(KEPT, { id: keptId })}>
      {({ product: kept }) =>
        kept ? <MergeForm kept={kept} {...form} /> : <Empty>That product is gone.</Empty>
      }
    </Loaded>
  );
}

const MERGE_WORDING: MergeWording = {
  submitLabel: "Merge",
  keptTitle: "What changes in the product that stays",
  duplicateTitle: "What changes for those who look up the one that goes",
  doneMessage: "Merged. This is the product that was kept.",
};

export function MergeDialog({ product }: ProductProps): ReactNode {
  const [keptId, setKeptId] = useState<string>();
  return (
    <Dialog title="Merge into another product" isWide>
      <div className="stack">
        <p>
          The product that you keep gains the barcode, claims, prices and scans of {nameOf(product)}
          , and those of its decisions that take nothing away.{" "}
          <strong>This cannot be undone.</strong>
        </p>
        <Activity mode={keptId ? "hidden" : "visible"}>
          <ProductPicker
            label="Find the product to keep"
            country={product.countries[0]}
            defaultQuery={product.name?.slice(0, 200)}
            exceptId={product.id}
            actionsFor={(found) => (
              <Button
                aria-label={`Keep ${joinParts(nameOf(found), found.barcode)}`}
                onClick={() => setKeptId(found.id)}
              >
                Keep
              </Button>
            )}
          />
        </Activity>
        {keptId && (
          <MergeInto product={product} keptId={keptId} wording={MERGE_WORDING}>
            <Button onClick={() => setKeptId(undefined)}>Choose another</Button>
          </MergeInto>
        )}
      </div>
    </Dialog>
  );
}

/** Takes a split back, by merging the variant into its common product. */
export function RejoinDialog({
  product,
  common,
}: ProductProps & { common: { id: string } }): ReactNode {
  const country = countryName(product.variantCountry ?? "");
  const wording = {
    submitLabel: "Take it back",
    keptTitle: "What changes in the common product",
    duplicateTitle: `What changes in ${country}`,
    doneMessage: `${country} has the common product again.`,
  };
  return (
    <Dialog title="Take back the split" isWide>
      <div className="stack">
        <p>
          {country} gets the common product again. That gains every allergen of this recipe, and
          what sources have said of it.
        </p>
        <MergeInto product={product} keptId={common.id} wording={wording} />
      </div>
    </Dialog>
  );
}
