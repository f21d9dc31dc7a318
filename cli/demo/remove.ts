import { audit, OPERATOR } from "../../lib/platform/index.ts";
import { SUBMISSION_SOURCES } from "../../lib/resolve/index.ts";
import {
  deleteDemoScans,
  deleteProducts,
  listDemoProducts,
  productsWithIds,
  duplicatesAndVariantsOf,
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

/** The demo's sources, and those used by people who try it. Any other source means real data. */
const DEMO_AND_USER_SOURCES: string[] = [...DEMO_SOURCES, ...Object.values(SUBMISSION_SOURCES)];

/**
 * Deletes the demo and everything that refers to it, and returns the number of products deleted. A
 * product that real data was imported or merged into stays, without the demo's claims.
 */
export function removeDemo(services: Services): Promise<number> {
  return withWriter(services, async (writer) => {
    const { tx } = writer;
    const drafts = await openDrafts(tx, await listDemoProducts(tx));
    const isDemoOnly = ({ observations }: (typeof drafts)[number]): boolean =>
      observations.every(({ source }) => DEMO_AND_USER_SOURCES.includes(source));
    const demoOnly = drafts.filter(isDemoOnly).map(({ product }) => product);
    const demoOnlyIds = demoOnly.map(({ id }) => id);
    const duplicates = (await duplicatesAndVariantsOf(tx, demoOnly)).filter(({ mergedIntoId }) =>
      demoOnlyIds.includes(mergedIntoId ?? 0),
    );
    const ids = [...demoOnlyIds, ...duplicates.map(({ id }) => id)];
    await deleteDemoProvenance(tx, ids);
    await deleteScoreSheets(tx, ids);
    await deleteProducts(tx, ids);
    await deleteDemoScans(tx);

    const keptIds = drafts.filter((draft) => !isDemoOnly(draft)).map(({ productId }) => productId);
    await deleteClaimsOfSources(tx, DEMO_SOURCES);
    const kept = await openDrafts(tx, await productsWithIds(tx, keptIds));
    await commit(writer, kept, {
      cause: "IMPORT_UNDO",
      actor: OPERATOR,
      reason: "The demo was removed.",
    });
    await deleteDemoStores(tx, ids);

    if (drafts.length > 0) {
      await audit(tx, OPERATOR, "demoRemove", ["demo", "demo"], {
        before: { products: demoOnly.length },
      });
    }
    return demoOnly.length;
  });
}
