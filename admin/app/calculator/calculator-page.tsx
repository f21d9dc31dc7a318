"use client";

import "./calculator.css";
import { type ReactNode, useState } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import {
  type LabelValues,
  LiveScores,
  useLabelInput,
} from "../../components/label/live-scores.tsx";
import { NUTRIENT_NAMES } from "../../components/label/nutrients.ts";
import { NutritionFields } from "../../components/label/nutrition-fields.tsx";
import type { NutritionValues } from "../../components/label/nutrition-values.ts";
import { confidenceHint, type ParsedLabel } from "../../components/label/photo-reader.tsx";
import { ScoreCharts } from "../../components/product/score-charts.tsx";
import {
  Button,
  Card,
  CategorySelect,
  Empty,
  languageName,
  NumberField,
  type Option,
  Page,
  parseNumber,
  Select,
  SizeField,
  TextArea,
  TextField,
  useDraft,
} from "../../components/ui/index.ts";
import { PhotoPicker } from "./photo-picker.tsx";

const EXPLAIN = graphql(`
  query ExplainLabel($input: LabelInput!) {
    scoreLabel(input: $input) {
      ...ExplainedScores
    }
  }
`);

const LANGUAGES = ["nl", "en", "fr", "de", "it", "pl", "pt", "es"].map((code): Option => [
  code,
  languageName(code),
]);

type TextName = "name" | "category" | "servingSize" | "fruit" | "language" | "ingredients";
type Fields = Record<TextName, string> & {
  nutrition: NutritionValues;
  /** The photo that the amounts came from. */
  parsed?: ParsedLabel;
};

function labelOf({
  fruit = "",
  nutrition = {},
  ...texts
}: Omit<Partial<Fields>, "parsed">): LabelValues {
  const given = Object.entries(texts).filter(([, text]) => text.trim());
  return {
    ...Object.fromEntries(given),
    nutrition,
    fruitVegetablesLegumes: parseNumber(fruit, "belowThousand"),
  };
}

function Explanations({ label }: { label: LabelValues }): ReactNode {
  const { input, inputError } = useLabelInput(label);
  const { data, failure } = useLoad(EXPLAIN, { input }, { isPaused: !!inputError });
  // `LiveScores` shows any error.
  return data && !inputError && !failure && <ScoreCharts scores={data.scoreLabel} isLabel />;
}

export function CalculatorPage(): ReactNode {
  const { edits, edit, discard } = useDraft<Fields>("calculator");
  const { parsed, ...fields } = edits;
  const [resetCount, setResetCount] = useState(0);
  const label = labelOf(fields);
  const { nutrition } = label;
  const hasAmounts = NUTRIENT_NAMES.some((name) => nutrition[name]);
  const bind = (name: TextName): { value: string; onValue: (text: string) => void } => ({
    value: edits[name] ?? "",
    onValue: (text) => edit({ [name]: text }),
  });

  /** What the last photo gave goes with it, whether or not the next can be read. */
  function forgetPhoto(): void {
    if (parsed) {
      const isServingTyped = fields.servingSize !== parsed.servingSize;
      edit({
        parsed: undefined,
        nutrition: {},
        servingSize: isServingTyped ? (fields.servingSize ?? "") : "",
      });
    }
  }

  function fillIn(read: ParsedLabel): void {
    const servingSize = fields.servingSize || (read.servingSize ?? "");
    edit({ parsed: read, nutrition: read.nutrition, servingSize });
  }

  function clear(): void {
    discard();
    setResetCount(resetCount + 1);
  }

  return (
    <Page
      title="Label calculator"
      summary="Scores a label as you type it. Nothing is stored."
      actions={<Button onClick={clear}>Clear</Button>}
    >
      <div className="calculator">
        <Card title="Photo">
          <PhotoPicker key={resetCount} onChoose={forgetPhoto} onParsed={fillIn} />
        </Card>
        <Card title="Label">
          <div className="grid fields">
            <TextField label="Name" {...bind("name")} />
            <CategorySelect blank="Unknown" {...bind("category")} />
            <SizeField kind="serving" label="Serving size" {...bind("servingSize")} />
            <NumberField
              kind="belowThousand"
              label="Fruit, veg, pulses (%)"
              hint={Number.isNaN(label.fruitVegetablesLegumes) && "No number, so taken as unknown."}
              {...bind("fruit")}
            />
          </div>
          <NutritionFields
            isCoreOnly
            value={nutrition}
            onChange={(changes) => edit({ nutrition: { ...nutrition, ...changes } })}
            hintFor={(name) => confidenceHint(parsed, nutrition, name)}
          />
          <div className="calculator-ingredients">
            <TextArea label="Ingredients" {...bind("ingredients")} />
            <Select label="Language" blank="Not stated" options={LANGUAGES} {...bind("language")} />
          </div>
          {hasAmounts ? (
            <LiveScores label={label} />
          ) : (
            <Empty>Type the amounts to see scores.</Empty>
          )}
        </Card>
      </div>
      {hasAmounts && <Explanations label={label} />}
    </Page>
  );
}
