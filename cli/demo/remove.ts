import { audit, OPERATOR } from "../../lib/platform/index.ts";
import {
  deleteDemoScans,
  deleteProducts,
  productsOfDemo,
  productsWithIds,
  relativesOf,
} from "../../subgraphs/catalog/index.ts";
import type { Services } from "../../subgraphs/contracts/index.ts";
import {
  commit,
  deleteClaimsOfSources,
  deleteDemoProvenance,
  openDrafts,
  withWriter,
} from "../../subgraphs/provenance/index.ts";
import { deleteScoreSheets } from "../../subgraphs/scoring/index.ts";
import { deleteDemoStores } from "../../subgraphs/stores/index.ts";
import { DEMO_SOURCES } from "./load.ts";

/** What people add to the demo while trying it. Any other source has brought real data. */
const TRIAL_SOURCES: string[] = [...DEMO_SOURCES, "user", "label_scan"];

/**
 * Deletes the demo with all that hangs on it, and gives the number of products. One that real data
 * has been imported or merged into stays, without what the demo said of it.
 */
export function removeDemo(services: Services): Promise<number> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    const dossiers = await openDrafts(tx, await productsOfDemo(tx));
    const isInvented = ({ observations }: (typeof dossiers)[number]): boolean =>
      observations.every(({ source }) => TRIAL_SOURCES.includes(source));
    const invented = dossiers.filter(isInvented).map(({ product }) => product);
    const inventedIds = invented.map(({ id }) => id);
    const duplicates = (await relativesOf(tx, invented)).filter(({ mergedIntoId }) =>
      inventedIds.includes(mergedIntoId ?? 0),
    );
    const ids = [...inventedIds, ...duplicates.map(({ id }) => id)];
    await deleteDemoProvenance(tx, ids);
    await deleteScoreSheets(tx, ids);
    await deleteProducts(tx, ids);
    await deleteDemoScans(tx);

    const keptIds = dossiers
      .filter((dossier) => !isInvented(dossier))
      .map(({ productId }) => productId);
    await deleteClaimsOfSources(tx, DEMO_SOURCES);
    const kept = await openDrafts(tx, await productsWithIds(tx, keptIds));
    await commit(writer, kept, {
      cause: "IMPORT_UNDO",
      actor: OPERATOR,
      reason: "The demo was removed.",
    });
    await deleteDemoStores(tx, ids);

    if (dossiers.length > 0) {
      await audit(tx, OPERATOR, "demoRemove", ["demo", "demo"], {
        before: { products: invented.length },
      });
    }
    return invented.length;
  });
}
