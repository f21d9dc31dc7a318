import DataLoader from "dataloader";
import { expect, vi } from "vitest";
import { DAY_MS } from "../../../lib/base/index.ts";
import { barcodeIn, foodKeyIn, readStoredCode } from "../../../lib/food/index.ts";
import { productWithBarcode } from "../../../subgraphs/catalog/index.ts";
import { resolveDueProducts } from "../../../subgraphs/provenance/write-path/resolve-due-products.ts";
import type { App } from "../../support/app.ts";
import type { ApiClient } from "../../support/client.ts";
import { newBarcode } from "../../support/sources.ts";
import { type Catalog, type Lookup, type ProductRecord, RefusedError } from "../catalog.ts";
import { TAUGHT_WORD } from "../labels.ts";
import { fileText, PRODUCT_NAME } from "./files.ts";
import { readChanges, readConflicts, readProduct, readProducts } from "./reads.ts";

/** The GraphQL type and the value of each argument. */
type Arguments = Record<string, [type: string, value: unknown]>;

async function mutate(client: ApiClient, name: string, args: Arguments, selection = "") {
  const entries = Object.entries(args);
  const declared = entries.map(([key, [type]]) => `$${key}: ${type}`).join(", ");
  const passed = entries.map(([key]) => `${key}: $${key}`).join(", ");
  const payload = await client.get(
    `mutation (${declared}) { ${name}(${passed}) { ${selection} userErrors { message } } }`,
    Object.fromEntries(entries.map(([key, [, value]]) => [key, value])),
  );
  if (payload.userErrors.length > 0) {
    throw new RefusedError(payload.userErrors[0].message);
  }
  return payload;
}

/**
 * A catalog behind the real endpoint and PostgreSQL. It is empty in that its barcodes are new. The
 * caller fakes `Date`, and `staff` may both curate and moderate. If `codeOfB` is a key, B is a food
 * with no barcode.
 */
export function openEndpointCatalog(app: App, staff: ApiClient, codeOfB = newBarcode()): Catalog {
  const codes = { A: newBarcode(), B: codeOfB, C: newBarcode() };
  const products = new DataLoader(
    (lookups: readonly Lookup[]) => readProducts(staff, lookups, codes),
    { cache: false },
  );

  // The server's timers break if time goes back, so each catalog starts whole days after the last.
  let offset: number | undefined;
  function setClock(now: number) {
    offset ??= (Math.floor((Date.now() - now) / DAY_MS) + 1) * DAY_MS;
    vi.setSystemTime(now + offset);
  }

  function withOffset(record: ProductRecord): ProductRecord {
    const { observedAt } = record;
    return observedAt ? { ...record, observedAt: observedAt + (offset ?? 0) } : record;
  }

  async function write(name: string, args: Arguments) {
    await mutate(staff, name, args);
  }

  const undoWord = (id: string) =>
    write("taughtWordDelete", { id: ["ID!", id], reason: ["String", "A mistake."] });

  // Catalogs share the database, so each first undoes the word that an earlier one left.
  const wordUndone = staff
    .get("{ taughtWords { nodes { id } } }")
    .then(({ nodes: [word] }) => word && undoWord(word.id));

  /** Each submission has a new author, whom neither triage nor the daily limit stops. */
  async function submit(name: string, args: Arguments): Promise<string> {
    await wordUndone;
    return (await mutate(await app.userWith(), name, args, "submission { id }")).submission.id;
  }

  return {
    setClock,
    resolveDueProducts: () => resolveDueProducts(app.services),

    async serve(barcode, country) {
      if (barcodeIn(codes[barcode])) {
        return products.load({ barcode, country });
      }
      // No look-up finds such a food, so its id comes from the catalog.
      const food = await productWithBarcode(app.services.db, readStoredCode(codeOfB), country);
      return food && readProduct(staff, food.id, codes);
    },
    listConflicts: (productId) => readConflicts(staff, productId, codes),
    listChanges: (productId) => readChanges(staff, productId),

    async importFile(file) {
      await wordUndone;
      const text = fileText({ ...file, records: file.records.map(withOffset) }, codes);
      const report = await app.importText(text, { source: file.source });
      expect(report).toMatchObject({ read: file.records.length, problems: [] });
      return (await staff.get("{ imports(first: 1) { nodes { id } } }")).nodes[0].id;
    },
    undoImport: (id) => write("importUndo", { id: ["ID!", id] }),

    async submitProduct({ barcode, countries: [country], facts }) {
      if (!barcodeIn(codes[barcode])) {
        throw new RefusedError("A submitted product needs a barcode.");
      }
      const input = { barcode: codes[barcode], name: PRODUCT_NAME, language: "en", country };
      return submit("submissionCreate", { input: ["SubmissionInput!", { ...input, ...facts }] });
    },
    submitCorrection: (productId, country, facts) =>
      submit("correctionCreate", {
        productId: ["ID!", productId],
        input: ["CorrectionInput!", { country, ...facts }],
      }),
    approveSubmission: (id) => write("submissionApprove", { id: ["ID!", id] }),
    mergeSubmission: (id, productId) =>
      write("submissionMerge", { id: ["ID!", id], productId: ["ID!", productId] }),
    undoSubmission: (id) => write("submissionsUndo", { ids: ["[ID!]!", [id]] }),

    edit: (id, revision, facts) =>
      write("productEdit", {
        id: ["ID!", id],
        revision: ["String", revision],
        input: ["ProductInput", facts],
      }),
    pick({ id, revision }, { source, barcode }, mode) {
      if (mode === "single") {
        return write("conflictResolve", {
          id: ["ID!", id],
          source: ["String", source],
          barcode: ["String", barcode && barcodeIn(codes[barcode])],
          sourceId: ["String", barcode && foodKeyIn(codes[barcode])],
          revision: ["Int", revision],
        });
      }
      return write("conflictsResolve", {
        ids: ["[ID!]!", [id]],
        source: ["String!", source],
        revisions: ["[Int!]", mode === "bulk" ? [revision] : undefined],
      });
    },
    undoPick: ({ id, revision }) =>
      write("conflictsReopen", { ids: ["[ID!]!", [id]], revisions: ["[Int!]", [revision]] }),
    revert: (id) => write("productChangeRevert", { id: ["ID!", id] }),
    merge: (id, intoId) => write("productMerge", { id: ["ID!", id], intoId: ["ID!", intoId] }),
    split: (id, country) =>
      write("productSplitVariant", { id: ["ID!", id], country: ["String!", country] }),

    async teachWord() {
      await wordUndone;
      const { meaning, ...word } = TAUGHT_WORD;
      const args: Arguments = { input: ["TaughtWordInput!", { ...word, meanings: [meaning] }] };
      return (await mutate(staff, "taughtWordCreate", args, "taughtWord { id }")).taughtWord.id;
    },
    undoWord,
  };
}
