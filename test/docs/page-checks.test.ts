import { expect, test } from "vitest";
import { brokenLinksIn, invalidOperationsIn } from "./page-checks.ts";

const fenced = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

test.for([
  ["a graphql block", fenced("graphql", "{ viewer { shoeSize } }")],
  ["a block in a list", "1. Ask:\n\n   ```graphql\n   { viewer { shoeSize } }\n   ```\n"],
  [
    "a curl command",
    fenced("sh", `curl http://127.0.0.1/graphql \\\n  -d '{"query": "{ viewer { shoeSize } }"}'`),
  ],
  ["a template literal", fenced("js", "const ME = `query Me {\n  viewer { shoeSize }\n}`;")],
  ["a string", fenced("ts", String.raw`send("{ user(id: \"1\") { shoeSize } }");`)],
] as const)("an unknown field is found in %s", ([, markdown]) => {
  expect(invalidOperationsIn(markdown)).toEqual(['Cannot query field "shoeSize" on type "User".']);
});

test("an operation that cannot be read fails, and is not skipped", () => {
  expect(() => invalidOperationsIn(fenced("graphql", "{ viewer {"))).toThrow("Syntax Error");
  expect(() => invalidOperationsIn(fenced("sh", "curl http://127.0.0.1/graphql"))).toThrow(
    "Give the operation with -d",
  );
});

test("missing files, images and anchors are found, wherever the link stands", () => {
  const markdown = `
# The \`first\` page

[own](#the-first-page), [other](../README.md#licences), [outside](https://example.com/#none),
[own missing](#second-page), [other missing](../README.md#nowhere), ![image](images/none.png)

| In a table      |
| --------------- |
| [file](none.md) |

[By reference][gone], and \`[in code](ignored.md)\`.

[gone]: gone.md
`;
  expect(brokenLinksIn("docs/tutorial.md", markdown)).toEqual([
    "#second-page",
    "../README.md#nowhere",
    "images/none.png",
    "none.md",
    "gone.md",
  ]);
});
