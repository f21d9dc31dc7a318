import { writeFileSync } from "node:fs";
import path from "node:path";
import { INGREDIENT_TAXONOMY } from "../../../support/words.ts";
import { quote } from "../../support/client.ts";
import type { Step } from "./step.ts";
import { AWKWARD_TEXT, barcode } from "./values.ts";

export const fillWords: Step = async ({ installation, curator }) => {
  await installation.run(["import", "-"], {
    input: `barcode,name,ingredients\n${barcode(40)},Stew,"Rice, salt, żórblax, quexlin, vrumple"`,
  });
  await curator.mutate(`taughtWordCreate(
    input: { text: "Żórblax", meanings: ["mollusc", "celery"] }, reason: ${quote(AWKWARD_TEXT)}
  )`);
  await installation.run(["words", "import", "-"], {
    input: "word,language,meanings\nglimwort,en,other-vegetable",
  });
  const file = path.join(installation.dataFolder, "..", "ingredients.json");
  writeFileSync(file, JSON.stringify(INGREDIENT_TAXONOMY));
  await installation.run(["taxonomy", "import", "ingredients", file]);

  return [
    {
      about: "taught words and taxonomies",
      token: curator.token,
      query: `{
        taughtWords { nodes { id text language meanings { id } taughtBy { id } taughtAt } }
        lexiconStatus { taxonomies { kind size importedAt } }
      }`,
    },
  ];
};
