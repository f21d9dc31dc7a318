import { generate } from "@graphql-codegen/cli";

/** Checks the console's operations against the API, and types their variables and results. */
export async function generateOperationTypes(): Promise<void> {
  await generate({
    schema: "gateway/schema.graphql",
    documents: ["admin/**/*.{ts,tsx}", "!admin/{.next,generated,out,test}/**"],
    generates: {
      "admin/generated/": {
        preset: "client",
        presetConfig: { fragmentMasking: false },
        config: {
          scalars: { ID: "string", Date: "string", DateTime: "string", JSON: "unknown" },
          enumsAsTypes: true,
          skipTypename: true,
          useTypeImports: true,
        },
      },
    },
    silent: true,
  });
}
