import type { ReactNode } from "react";
import { Failure, fetchOnce, graphql, mutate } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import {
  announce,
  formatPercent,
  FormDialog,
  type FormValues,
  joinParts,
  TextField,
} from "../../components/ui/index.ts";
import type { DecisionProps } from "./reject-and-reopen.tsx";

export const MERGE = graphql(`
  mutation MergeSubmission($id: ID!, $productId: ID!) {
    submissionMerge(id: $id, productId: $productId) {
      submission {
        product {
          ...ProductName
        }
      }
      userErrors {
        ...Problem
      }
    }
  }
`);

const PRODUCT_WITH_BARCODE = graphql(`
  query MergeTarget($barcode: String!) {
    productByBarcode(barcode: $barcode) {
      id
    }
  }
`);

async function findTargetId(values: FormValues): Promise<string> {
  const barcode = values.text("barcode").trim();
  const id = barcode
    ? (await fetchOnce(PRODUCT_WITH_BARCODE, { barcode })).productByBarcode?.id
    : values.text("productId");
  if (!id) {
    throw new Failure([{ message: "No product has this barcode.", field: ["barcode"] }]);
  }
  return id;
}

export function MergeDialog({ submission, onDecided }: DecisionProps): ReactNode {
  const { id, name } = submission;
  const duplicates = submission.likelyDuplicates ?? [];

  async function merge(values: FormValues): Promise<void> {
    const merged = await mutate(MERGE, { id, productId: await findTargetId(values) });
    const product = merged.submission?.product;
    announce(product ? `Merged ${name} into ${nameOf(product)}.` : `Merged ${name}.`);
    onDecided();
  }

  return (
    <FormDialog title={`Merge ${name}`} submitLabel="Merge" onSubmit={merge}>
      <p className="muted">
        The product keeps its values, and gains the submitted barcode and allergens. This cannot be
        undone.
      </p>
      {duplicates.length > 0 && (
        <fieldset className="field">
          <legend>Into</legend>
          {duplicates.map(({ product, similarity }, index) => (
            <label key={product.id} className="choice merge-target">
              <input
                type="radio"
                name="productId"
                value={product.id}
                defaultChecked={index === 0}
              />
              <span>
                {nameOf(product)}
                <small>
                  {joinParts(
                    product.brand,
                    product.quantity?.text,
                    product.barcode,
                    `${formatPercent(similarity)} alike`,
                  )}
                </small>
              </span>
            </label>
          ))}
        </fieldset>
      )}
      <TextField
        label={
          duplicates.length > 0 ? "Or the barcode of another product" : "Barcode of the product"
        }
        name="barcode"
        inputMode="numeric"
        required={duplicates.length === 0}
      />
    </FormDialog>
  );
}
