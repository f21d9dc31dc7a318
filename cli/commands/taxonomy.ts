import { Argument, type Command } from "commander";
import { readSettings } from "../../lib/platform/index.ts";
import {
  fileSource,
  importTaxonomy,
  listTaxonomies,
  removeTaxonomy,
  TAXONOMY_KINDS,
  taxonomyCredit,
  type TaxonomyKind,
} from "../../subgraphs/provenance/index.ts";
import { openServices } from "../services.ts";
import { countOf, finishRereading } from "./reread.ts";

const ITEM_NAMES: Record<TaxonomyKind, string> = {
  INGREDIENTS: "word",
  CATEGORIES: "category tag",
};

const LICENCE_NOTICE =
  "Open Food Facts' taxonomies are under the Open Database License (ODbL). Show the credit below " +
  "with what is read with them. A database that is derived from them must be shared alike.";

async function importFile(name: string, file: string): Promise<void> {
  const kind = name.toUpperCase() as TaxonomyKind;
  const source = await fileSource(file);
  await using services = await openServices(readSettings(process.env));
  const { entryCount, size, rereadCount } = await importTaxonomy(services, kind, source);
  const entries = entryCount.toLocaleString("en");
  console.log(`Took ${countOf(size, ITEM_NAMES[kind])} from the file's ${entries} entries.`);
  console.log(`${LICENCE_NOTICE}\n${await taxonomyCredit(services.db)}`);
  await finishRereading(services, rereadCount);
}

async function remove(name: string): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const rereadCount = await removeTaxonomy(services, name.toUpperCase() as TaxonomyKind);
  console.log(`Removed the taxonomy of ${name}.`);
  await finishRereading(services, rereadCount);
}

async function list(): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const taxonomies = await listTaxonomies(services.db);
  for (const { kind, size, importedAt } of taxonomies) {
    const day = importedAt.toISOString().slice(0, 10);
    console.log(`${kind.toLowerCase()}: ${countOf(size, ITEM_NAMES[kind])}, imported ${day}`);
  }
  console.log(taxonomies.length > 0 ? await taxonomyCredit(services.db) : "None is imported.");
}

function kindArgument(): Argument {
  return new Argument("<kind>").choices(TAXONOMY_KINDS.map((kind) => kind.toLowerCase()));
}

export function addTaxonomyCommands(program: Command): void {
  const taxonomy = program
    .command("taxonomy")
    .description("manage Open Food Facts' taxonomies, which are under the ODbL");
  taxonomy
    .command("import")
    .description("add a taxonomy's words or categories, in place of an earlier import")
    .addArgument(kindArgument())
    .argument("<file>", "such as ingredients.full.json, plain or gzipped")
    .action(importFile);
  taxonomy
    .command("remove")
    .description("remove an imported taxonomy, and read its products again")
    .addArgument(kindArgument())
    .action(remove);
  taxonomy.command("list").description("show the imported taxonomies").action(list);
}
