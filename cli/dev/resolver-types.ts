import { generate } from "@graphql-codegen/cli";
import { print } from "graphql";
import { packagePath, typeDefinitionsOf } from "../../subgraphs/common/index.ts";

/** For each subgraph, the GraphQL types whose resolvers get a model instead of the schema's shape. */
const MODELS: Record<string, Record<string, string>> = {
  accounts: { User: "users.ts#User" },
};

const SCALARS = { ID: "string", Date: "string", DateTime: "Date", JSON: "unknown" };

export async function generateResolverTypes(): Promise<void> {
  const outputs = Object.entries(MODELS).map(([name, models]) => {
    const mappers = Object.entries(models).map(([type, model]) => [type, `../${model}`] as const);
    const output = {
      schema: print(typeDefinitionsOf(name)),
      plugins: ["typescript", "typescript-resolvers"],
      config: {
        federation: true,
        contextType: "../loaders.ts#Context",
        mappers: Object.fromEntries(mappers),
        mapperTypeSuffix: "Model",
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
