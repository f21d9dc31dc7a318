import path from "node:path";

/** A module may import only from the layers after its own. */
const LAYERS = [
  ["cli"],
  ["gateway"],
  ["provenance", "recommendations", "journal"],
  ["scoring", "stores"],
  ["catalog"],
  ["accounts", "flags", "preferences"],
  ["common"],
];

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?"(\.[^"]*)"/g;
const PRISMA_MODEL_USE = /\b(?:db|tx)\s*\.(\w+)\s*\./g;
const SQL_TABLE_USE = /\b(?:FROM|JOIN|INTO|UPDATE|USING)\s+(\w+)\."?\w+/g;

function moduleOf(file: string): string {
  const [top = "", second = ""] = file.split("/");
  return top === "subgraphs" ? second : top;
}

function layerOf(module: string): number {
  return LAYERS.findIndex((layer) => layer.includes(module));
}

function faultInImport(file: string, target: string): string | undefined {
  const [from, to] = [moduleOf(file), moduleOf(target)];
  if (from === to) {
    return undefined;
  }
  if (from === "admin" || to === "admin") {
    return "the console shares only the GraphQL endpoint with the server";
  }
  if (layerOf(from) < 0 || layerOf(to) <= layerOf(from)) {
    return `${from} may not import from ${to}`;
  }
  if (from === "gateway" && to !== "common") {
    return "the gateway knows subgraphs only as schemas and data sources";
  }
  return target.endsWith(`${to}/index.ts`) ? undefined : `only ${to}'s index.ts may be imported`;
}

/** Which subgraph owns each property of the Prisma client, from the `prisma/NAME.prisma` files. */
export function tableOwnersIn(schemaFiles: [string, string][]): Map<string, string> {
  const owners = new Map<string, string>();
  for (const [file, text] of schemaFiles) {
    for (const [, model = ""] of text.matchAll(/^model (\w+)/gm)) {
      owners.set(model.charAt(0).toLowerCase() + model.slice(1), path.basename(file, ".prisma"));
    }
  }
  return owners;
}

/** The imports that run the wrong way, and the uses of another subgraph's tables, in one file. */
export function findTrespasses(file: string, text: string, owners: Map<string, string>): string[] {
  // Tests and benchmarks start the whole product, and look into its database.
  if (/\.test\.tsx?$|\/(?:test|bench)\//.test(file)) {
    return [];
  }

  const faults: string[] = [];
  for (const [, specifier = ""] of text.matchAll(RELATIVE_IMPORT)) {
    const fault = faultInImport(file, path.posix.join(file, "..", specifier));
    if (fault) {
      faults.push(`${file} imports ${specifier}: ${fault}.`);
    }
  }

  const touched = [
    ...text.matchAll(PRISMA_MODEL_USE).map(([, model = ""]) => owners.get(model)),
    ...text.matchAll(SQL_TABLE_USE).map(([, schema = ""]) => schema),
  ];
  for (const owner of new Set(touched)) {
    if (owner && layerOf(owner) >= 0 && owner !== moduleOf(file)) {
      faults.push(`${file} touches a table of ${owner}.`);
    }
  }
  return faults;
}
