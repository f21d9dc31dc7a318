import { existsSync, readdirSync, readFileSync } from "node:fs";
import { generate } from "@graphql-codegen/cli";
import { print } from "graphql";
import { packagePath } from "../../lib/platform/index.ts";
import { typeDefinitionsOf } from "../../subgraphs/runtime/index.ts";

const SCALARS = { ID: "string", Date: "string", DateTime: "Date", JSON: "unknown" };

/** Each type that a subgraph's `models.ts` exports is what resolvers get for the GraphQL type of that name. */
function mappersOf(subgraph: string): Record<string, string> {
  const source = readFileSync(packagePath("subgraphs", subgraph, "models.ts"), "utf8");
  const declared = source.matchAll(/^export (?:interface|type) (\w+)/gm).map(([, name]) => name);
  const reExported = source
    .matchAll(/^export type \{([^}]*)\}/gm)
    .flatMap(([, list = ""]) => list.match(/\w+(?=\s*(?:,|$))/g) ?? []);
  const names = [...declared, ...reExported];
  return Object.fromEntries(names.map((name = "") => [name, `../models.ts#${name}`]));
}

export async function generateResolverTypes(): Promise<void> {
  const subgraphs = readdirSync(packagePath("subgraphs")).filter((name) =>
    existsSync(packagePath("subgraphs", name, "models.ts")),
  );
  const outputs = subgraphs.map((name) => {
    const output = {
      schema: print(typeDefinitionsOf(name)),
      plugins: ["typescript", "typescript-resolvers"],
      config: {
        federation: true,
        contextType: "../loaders.ts#Context",
        mappers: mappersOf(name),
        mapperTypeSuffix: "Mapped",
        scalars: SCALARS,
        enumsAsTypes: true,
        immutableTypes: true,
        useTypeImports: true,
        maybeValue: "T | null | undefined",
      },
    };
    return [packagePath("subgraphs", name, "generated", "resolvers.ts"), output] as const;
  });
  await generate({ generates: Object.fromEntries(outputs), silent: true });
}
