import { InputError, quote } from "../../../lib/base/index.ts";
import {
  type ByteSource,
  type OpenFile,
  openFile,
  type ReadOptions,
  type Row,
} from "../../../lib/readers/index.ts";
import { listCategories } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import { rememberedMappingsOf } from "./remembered-mappings.ts";
import { createRepeatCheck } from "./repeated-rows.ts";
import { createRowValidator, type ValidatedRow } from "./validate-rows.ts";

/** The options that decide what a file's rows become. */
export interface RowOptions extends Omit<ReadOptions, "remembered"> {
  /** The key of the source. Each format has a default. */
  source?: string;
  /** The file covers the world, so a row that names no country is not taken to be of `country`. */
  isWorldwide?: boolean;
  observedAt?: Date;
  /** Leaves aside the mappings that the source remembers. */
  ignoreRemembered?: boolean;
}

interface OpenImport {
  file: OpenFile;
  sourceKey: string;
  /** Call it once for each row, in order, since it compares a row with the earlier ones. */
  validate: (row: Row) => ValidatedRow;
}

const PLAIN_FILE_SOURCE = "manual";

/** The source whose mappings apply. The format, and so its own source, is not known in time. */
export function mappingSourceOf({ source }: RowOptions): string {
  return source ?? PLAIN_FILE_SOURCE;
}

/** Opens a file for an import or a preview, which so read it alike. `cleanup` closes it. */
export async function openImport(
  { db }: Services,
  input: ByteSource,
  options: RowOptions,
  cleanup: AsyncDisposableStack,
): Promise<OpenImport> {
  const remembered = options.ignoreRemembered
    ? []
    : await rememberedMappingsOf(db, mappingSourceOf(options));
  const file = cleanup.use(await openFile(input, { ...options, remembered }));

  const sourceKey = options.source ?? file.defaultSource;
  const sourceKeys = (await db.source.findMany({ orderBy: { key: "asc" } })).map(({ key }) => key);
  if (!sourceKeys.includes(sourceKey)) {
    const message = `There is no source ${quote(sourceKey)}. Choose from ${sourceKeys.join(", ")}, or have an admin add it.`;
    throw new InputError("NOT_FOUND", message, ["source"]);
  }

  const isStrict = file.defaultSource === PLAIN_FILE_SOURCE;
  const validate = createRowValidator({
    categories: await listCategories(db),
    country: options.country ?? null,
    isWorldwide: options.isWorldwide,
    observedAt: options.observedAt ?? null,
    isStrict,
    source: sourceKey,
    sourceKeys,
    store: options.store,
    currency: options.currency,
    // A publisher's dump lists revisions in their order, even two of the same time.
    repeats: isStrict || file.mapping ? cleanup.use(createRepeatCheck()) : undefined,
  });
  return { file, sourceKey, validate };
}
