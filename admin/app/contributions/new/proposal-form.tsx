import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { type Allergen, graphql, mutate } from "../../../api/index.ts";
import { AllergenChoices } from "../../../components/label/allergen-choices.tsx";
import { BASIS_LABELS, type NutrientName } from "../../../components/label/nutrients.ts";
import { NutritionFields } from "../../../components/label/nutrition-fields.tsx";
import {
  announce,
  type Binding,
  Button,
  Card,
  CategorySelect,
  CountryField,
  Form,
  FormActions,
  SizeField,
  SubmitButton,
  TextArea,
  TextField,
  useDraft,
  useTask,
} from "../../../components/ui/index.ts";
import { BarcodeField } from "./barcode-field.tsx";
import { PhotoFields } from "./photo-fields.tsx";
import {
  type AllergenList,
  allergensIn,
  inputOf,
  type Product,
  type Proposal,
  servedNutritionOf,
  servedTextsOf,
  type TextName,
  ticksOf,
} from "./proposal.ts";

const SUBMIT = graphql(`
  mutation SubmitProduct($input: SubmissionInput!) {
    submissionCreate(input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const CORRECT = graphql(`
  mutation SubmitCorrection($productId: ID!, $input: CorrectionInput!) {
    correctionCreate(productId: $productId, input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

interface ProposalFormProps {
  draftKey: string;
  /** What the form starts with. */
  start: Proposal;
  /** The product to correct. Without one, the form is for a new product. */
  product: Product | undefined;
}

export function ProposalForm({ draftKey, start, product }: ProposalFormProps): ReactNode {
  const { edits, edit, discard } = useDraft<Proposal>(draftKey);
  const router = useRouter();
  const uploading = useTask();
  const proposal = { ...start, ...edits };
  const texts = { ...servedTextsOf(product), ...proposal };
  const served = servedNutritionOf(product);

  function bind(name: TextName): Binding {
    return { name, value: texts[name] ?? "", onValue: (text) => edit({ [name]: text }) };
  }

  function allergenChoices(list: AllergenList, label: string): ReactNode {
    const shown = allergensIn(list, proposal, product);
    function change(chosen: Allergen[]): void {
      const ticked = ticksOf(chosen.filter((each) => !shown.includes(each)));
      const cleared = ticksOf(
        shown.filter((each) => !chosen.includes(each)),
        false,
      );
      edit({ [list]: { ...proposal[list], ...ticked, ...cleared } });
    }
    return <AllergenChoices label={label} value={shown} onValue={change} />;
  }

  function servedHint(name: NutrientName): string | undefined {
    return served.basis && served[name] && `Now ${served[name]} per ${BASIS_LABELS[served.basis]}`;
  }

  async function send(): Promise<void> {
    if (uploading.isBusy) {
      throw new Error("A photo is still being uploaded. Send it when that is done.");
    }
    const input = inputOf(proposal, product);
    const { barcode = "", name = "" } = proposal;
    await (product
      ? mutate(CORRECT, { productId: product.id, input })
      : mutate(SUBMIT, { input: { ...input, barcode, name } }));
    discard();
    announce("Sent. Its outcome will show here.");
    router.replace("/contributions");
  }

  return (
    <Form onSubmit={send} className="stack loose proposal">
      <Card title="The pack">
        <div className="grid fields">
          {!product && <BarcodeField {...bind("barcode")} />}
          <TextField label="Name" maxLength={200} required={!product} {...bind("name")} />
          <TextField label="Brand" maxLength={100} {...bind("brand")} />
          <CategorySelect blank="Unknown" {...bind("category")} />
          <SizeField kind="pack" label="Pack size" {...bind("quantity")} />
          <SizeField kind="serving" label="Serving size" {...bind("servingSize")} />
          <CountryField label="Bought in" {...bind("country")} />
        </div>
      </Card>
      <Card title="Ingredients and allergens">
        <TextArea label="Ingredients" hint="The whole list, as printed." {...bind("ingredients")} />
        {allergenChoices("allergens", "Contains")}
        {allergenChoices("traces", "May contain")}
      </Card>
      <Card title="Nutrition">
        <NutritionFields
          value={{ basis: served.basis, ...proposal.nutrition }}
          onChange={(changes) => edit({ nutrition: { ...proposal.nutrition, ...changes } })}
          hintFor={servedHint}
          emptyMeaning={product ? "no change" : "unknown"}
        />
      </Card>
      <Card title="For the moderator">
        <PhotoFields
          photos={proposal.photos ?? []}
          onPhotos={(photos) => edit({ photos })}
          uploading={uploading}
        />
        <TextArea
          label="Note"
          maxLength={2000}
          hint={product && "Say here if a value should be removed."}
          {...bind("notes")}
        />
      </Card>
      <FormActions>
        <SubmitButton>Send for review</SubmitButton>
        {Object.keys(edits).length > 0 && <Button onClick={discard}>Discard the draft</Button>}
      </FormActions>
    </Form>
  );
}
