import { globSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import type { SchemaEngine } from "@prisma/schema-engine-wasm";
import pg from "pg";
import { packagePath } from "../../lib/platform/index.ts";

/** The part of WebAssembly that is used here; Node's types do not declare it. */
declare const WebAssembly: {
  instantiate: (
    bytes: Uint8Array,
    imports: object,
  ) => Promise<{ instance: { exports: { __wbindgen_start: () => void } } }>;
};

interface EngineBindings {
  SchemaEngine: typeof SchemaEngine;
  __wbg_set_wasm: (exports: object) => void;
}

/** Prisma's native engine is a download from outside the registry; this one is a package. */
async function loadEngine(): Promise<typeof SchemaEngine> {
  const file = createRequire(import.meta.url).resolve(
    "@prisma/schema-engine-wasm/schema_engine_bg",
  );
  const bindings = (await import(file)) as EngineBindings;
  const bytes = readFileSync(path.join(path.dirname(file), "schema_engine_bg.wasm"));
  const { instance } = await WebAssembly.instantiate(bytes, { "./schema_engine_bg.js": bindings });
  bindings.__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
  return bindings.SchemaEngine;
}

const OID = { char: 18, text: 25, charArray: 1002, nameArray: 1003, textArray: 1009 };

/** Prisma's adapter, taught the system catalogs' `"char"`, `"char"[]` and `name[]`. */
class CatalogReadingAdapter extends PrismaPg {
  readonly #characterColumns = new Set<string>();

  constructor(pool: pg.Pool) {
    super(pool);
    pool.on("connect", (client) => {
      const { connection } = client as pg.Client;
      connection.prependListener("rowDescription", ({ fields }: { fields: pg.FieldDef[] }) => {
        fields.forEach((field) => this.#readAsText(field));
      });
    });
  }

  #readAsText(field: pg.FieldDef): void {
    if (field.dataTypeID === OID.char) {
      this.#characterColumns.add(field.name);
      field.dataTypeID = OID.text;
    } else if (field.dataTypeID === OID.charArray || field.dataTypeID === OID.nameArray) {
      field.dataTypeID = OID.textArray;
    }
  }

  override async connect(): ReturnType<PrismaPg["connect"]> {
    const adapter = await super.connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (query) => {
      this.#characterColumns.clear();
      const result = await queryRaw(query);
      const columnTypes = result.columnTypes.map((type, index) =>
        this.#characterColumns.has(result.columnNames[index] ?? "")
          ? ColumnTypeEnum.Character
          : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  }
}

/** The SQL that would bring the database in line with `prisma/*.prisma`; empty when it is. */
export async function driftOf(url: string): Promise<string> {
  const files = globSync(packagePath("prisma", "*.prisma"))
    .sort()
    .map((file) => ({ path: file, content: readFileSync(file, "utf8") }));
  const Engine = await loadEngine();
  const pool = new pg.Pool({ connectionString: url });
  try {
    const engine = await Engine.new(
      { datamodels: files.map((file) => [file.path, file.content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new CatalogReadingAdapter(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: packagePath("prisma") },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? "" : (stdout ?? "");
  } finally {
    await pool.end();
  }
}
