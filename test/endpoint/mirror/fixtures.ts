import { OPERATOR } from "../../../lib/platform/index.ts";
import { downloadSource, runImport, syncMirror } from "../../../subgraphs/provenance/index.ts";
import { startApp } from "../../support/app.ts";
import { lookUp } from "../../support/catalog.ts";
import { EXPORT, OBSOLETE, offProduct, startExportServer } from "../../support/export-server.ts";
import { newBarcode } from "../../support/sources.ts";

export const GERMANY = { countries_tags: ["en:germany"] };

const MIRROR = `{ openFoodFactsMirror {
  countries completeUntil appliedUntil secondsBehind isSyncedDaily
  gaps { from to country remedy } lastSync { isRunning failures }
} }`;

/** An empty installation, and a server whose obsolete export lists a product that it never had. */
export async function startMirror({ hasVersions = true } = {}) {
  const running = new AsyncDisposableStack();
  const server = running.use(await startExportServer({ hasVersions }));
  const app = running.use(await startApp(server.environment));
  const admin = await app.userWith("ADMIN");
  const { signal } = new AbortController();
  server.publish(OBSOLETE, [offProduct(newBarcode(), 0, { obsolete: "on" })]);

  /** As `provender import open-food-facts` does. */
  async function importExport(products: object[], country?: string) {
    server.publish(EXPORT, products);
    const address = server.environment.OPEN_FOOD_FACTS_EXPORT_URL;
    const input = await downloadSource(address, { userAgent: "Test", signal });
    await runImport(app.services, OPERATOR, input, { country, isWorldwide: true });
    server.takeDownloads();
  }

  const imports = async () => (await admin.get("{ imports { nodes { id name status } } }")).nodes;

  return {
    server,
    app,
    admin,
    importExport,
    importCopy: (name: string, content: string, country?: string) =>
      app.importText(content, { country }, name),
    imports,
    sync: () => syncMirror(app.services, { signal }),
    status: () => admin.get(MIRROR),
    product: (barcode: string, selection = "name") => lookUp(admin, barcode, selection),
    undo: (id: string | number | undefined) =>
      admin.get(`mutation { importUndo(id: "${id}") { userErrors { message } } }`),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
