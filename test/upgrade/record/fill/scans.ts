import { productNamed } from "../../../support/open-food-facts.ts";
import type { Client } from "../../support/client.ts";
import { waitFor } from "../../support/wait-for.ts";
import { BARCODES } from "./product-files.ts";
import type { Step } from "./step.ts";

/** Gives the scan's id. */
export async function scan(client: Client, barcode: string, country = "PL"): Promise<string> {
  const input = `barcode: "${barcode}", country: "${country}", idempotencyKey: "scan-${barcode}"`;
  const payload = await client.mutate(`scanRecord(${input})`, "scan { id }");
  return payload.scan.id;
}

function waitForLookup(client: Client, scanId: string, status: string) {
  return waitFor(`a look-up to end as ${status}`, async () => {
    const { lookup } = await client.get(`{ scan(id: "${scanId}") { lookup { status } } }`);
    return lookup.status === status;
  });
}

export const fillScans: Step = async ({ installation, openFoodFacts, shopper, curator }) => {
  const reply = productNamed("Sok z czarnej porzeczki", { countries_tags: ["en:poland"] });
  openFoodFacts.replies.set(BARCODES.lookedUp, reply);
  await scan(shopper, BARCODES.oats);
  await scan(shopper, BARCODES.yoghurt, "DE");
  const found = await scan(shopper, BARCODES.lookedUp);
  const notFound = await scan(shopper, BARCODES.unknown);

  const worker = installation.start(["worker"]);
  await waitForLookup(shopper, found, "FOUND");
  await waitForLookup(shopper, notFound, "NOT_FOUND");
  await worker.stop();

  return [
    {
      about: "scans",
      token: shopper.token,
      query: `{ viewer { scans { nodes {
        id barcode country scannedAt wasFound isCrossCountry product { id }
      } } } }`,
    },
    {
      about: "missed barcodes",
      token: curator.token,
      query: `{ missingBarcodes(country: "PL") { barcode scanCount lastScannedAt } }`,
    },
  ];
};
