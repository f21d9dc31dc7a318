import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";
import { buildSchema, parse, validate } from "graphql";
import { expect, test } from "vitest";
import { packagePath, SETTING_NAMES } from "../../subgraphs/common/index.ts";

const read = (file: string) => readFileSync(packagePath(file), "utf8");
const PAGES = globSync("docs/**/*.md", { cwd: packagePath() });
const schema = buildSchema(read("gateway/schema.graphql"));

test("every setting is described, and every page is in the README's table", () => {
  expect(
    SETTING_NAMES.filter(
      (name) => !read("docs/reference/configuration.md").includes(`\`${name}\``),
    ),
  ).toEqual([]);
  expect(PAGES.filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test.for(["README.md", ...PAGES])("the operations and links in %s are sound", (page) => {
  const operations = [...read(page).matchAll(/```graphql\n(.*?)```/gs)].map(([, text = ""]) =>
    parse(text),
  );
  expect(operations.flatMap((operation) => validate(schema, operation)).map(String)).toEqual([]);

  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link = ""]) => link);
  expect(links.filter((link) => !existsSync(packagePath(path.dirname(page), link)))).toEqual([]);
});
