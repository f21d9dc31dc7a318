import { EXPORT, OBSOLETE, offProduct, startExportServer } from "../../../support/export-server.ts";
import { BARCODES } from "./product-files.ts";
import type { Step } from "./step.ts";

export const fillMirror: Step = async ({ installation, curator }) => {
  await using server = await startExportServer();
  const settings = server.environment;
  server.publish(EXPORT, [offProduct(BARCODES.mirrored, 1), offProduct(BARCODES.obsolete, 1)]);
  server.publishDelta(2, [offProduct(BARCODES.mirrored, 2, { brands: "Łąka" })]);
  server.publish(OBSOLETE, [offProduct(BARCODES.obsolete, 2, { obsolete: "on" })]);
  await installation.run(["import", "open-food-facts", "--country", "PL"], { settings });
  await installation.run(["sync", "open-food-facts"], { settings });

  return [
    {
      about: "the mirror",
      token: curator.token,
      query: `{ openFoodFactsMirror {
        countries completeUntil appliedUntil gaps { from to } lastSync { startedAt finishedAt failures }
      } }`,
    },
  ];
};
