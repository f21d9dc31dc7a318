import { type ReactNode, useState } from "react";
import { Failure } from "../../api/index.ts";
import { nameOf } from "../../components/product/product-link.tsx";
import { type PickedProduct, ProductPicker } from "../../components/product/product-picker.tsx";
import { announce, FormDialog, type FormValues, Section } from "../../components/ui/index.ts";
import { type DecisionProps, NoteField } from "./decision.tsx";
import { mergeAsShown, MergeEffect } from "./merge-effect.tsx";
import { decisionOn } from "./submission.ts";

export function MergeDialog({
  submission,
  queue,
  note,
}: DecisionProps & { note?: string }): ReactNode {
  const { id, name, country } = submission;
  const duplicates = submission.likelyDuplicates ?? [];
  const [product, setProduct] = useState<PickedProduct | undefined>(
    duplicates.find(({ isNearCertain }) => isNearCertain)?.product,
  );

  async function merge(values: FormValues): Promise<void> {
    if (!product) {
      throw new Failure([{ message: "Choose the product to merge it into." }]);
    }
    const merged = await mergeAsShown(submission, product.id, values);
    announce(`Merged ${name} into ${nameOf(product)}.`);
    queue.finish(decisionOn("merge", merged));
  }

  return (
    <FormDialog title={`Merge ${name}`} submitLabel="Merge" onSubmit={merge}>
      <p className="muted">
        The product keeps its values, and gains the submitted barcode, country and allergens.
      </p>
      <ProductPicker
        label="Merge into"
        country={country ?? undefined}
        suggestions={{
          label: "Likely duplicates",
          products: duplicates.map((each) => each.product),
        }}
        value={product}
        onValue={setProduct}
      />
      {product && (
        <Section title={`What ${nameOf(product)} would gain`}>
          <MergeEffect key={product.id} id={id} productId={product.id} />
        </Section>
      )}
      <NoteField defaultValue={note} />
    </FormDialog>
  );
}
