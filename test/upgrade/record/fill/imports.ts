import { type Client, quote } from "../../support/client.ts";
import { waitFor } from "../../support/wait-for.ts";
import {
  MANUFACTURER_FILE,
  MISTAKEN_FILE,
  OPEN_FOOD_FACTS_FILE,
  RETAILER_FILE,
} from "./product-files.ts";
import type { Step } from "./step.ts";
import { AWKWARD_TEXT } from "./values.ts";

/** A food with no barcode, and a row that is refused. */
const LOOSE_FOODS_FILE = "name,Na,fat\nSeler korzeniowy,100,0.3\nPasternak,10,plenty\n";

function waitForStatus(client: Client, id: string, wanted: string) {
  return waitFor(`import ${id} to be ${wanted}`, async () => {
    const { status } = await client.get(`{ import(id: "${id}") { status } }`);
    return status === wanted;
  });
}

/** Gives the id of the finished import. */
async function upload(client: Client, name: string, source: string, body: string, more = {}) {
  const parameters = new URLSearchParams({ name, source, ...more }).toString();
  const response = await client.request(`/imports?${parameters}`, { method: "POST", body });
  const { id } = (await response.json()) as { id: string };
  await waitForStatus(client, id, "FINISHED");
  return id;
}

export const fillImports: Step = async ({ installation, curator }) => {
  await installation.run(["import", "-"], { input: OPEN_FOOD_FACTS_FILE });
  await upload(curator, "młyn.csv", "manufacturer", MANUFACTURER_FILE);
  await upload(curator, "shop.csv", "retailer", RETAILER_FILE);
  await upload(curator, "shop, sent again.csv", "retailer", RETAILER_FILE);
  await upload(curator, "loose.csv", "manual", LOOSE_FOODS_FILE, {
    map: "Na=sodium:mg",
    remember: "true",
  });

  const mistake = await upload(curator, "mistake.csv", "co_op", MISTAKEN_FILE);
  await curator.mutate(`importUndo(id: "${mistake}", reason: ${quote(AWKWARD_TEXT)})`);
  await waitForStatus(curator, mistake, "UNDONE");

  return [
    {
      about: "a food with no barcode",
      query: `{ search(query: "seler korzeniowy") { nodes { barcode name nutrition { sodium } } } }`,
    },
    {
      about: "imports",
      token: curator.token,
      query: `{ imports { nodes {
        id name format status startedAt keptRefusedRowCount actor { id } source { key }
        report { read created updated unchanged rejected conflicts problems { line message } }
      } } }`,
    },
  ];
};
