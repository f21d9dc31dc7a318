import { Readable } from "node:stream";
import { expect } from "vitest";
import { OPERATOR } from "../../lib/platform/index.ts";
import { type ImportOptions, runImport } from "../../subgraphs/provenance/index.ts";
import { lookUp } from "../support/catalog.ts";
import { test } from "../support/fixtures.ts";
import { exampleBarcode as code, runCommand, temporaryFile } from "./support/file-commands.ts";

test("a dry run prints the mapping, which --map and --basis change", async ({ app, admin }) => {
  const file = temporaryFile("soups.csv", `EAN,Name,Q7\n${code(1)},Broth,120\n`);
  const flags = ["--map", "Q7=sodium:mg", "--basis", "30g"];
  expect((await runCommand(app, "import", file, "--dry-run")).stdout).toMatch(
    /^ +1 +EAN +barcode .*\n +2 +Name +name .*\n +3 +Q7 +ignore /m,
  );
  const { stdout } = await runCommand(app, "import", file, "--dry-run", "--json", ...flags);
  expect(JSON.parse(stdout).mapping.columns[2]).toMatchObject({ meaning: "sodium", unit: "mg" });

  await runCommand(app, "import", file, ...flags);
  expect(await lookUp(admin, code(1), "nutrition { sodium }")).toEqual({
    nutrition: { sodium: 0.4 },
  });
  expect(
    await admin.get(
      '{ auditTrail(subjectType: "import") { nodes { action actor { id } after } } }',
    ),
  ).toEqual({
    nodes: [{ action: "import", actor: null, after: { name: "soups.csv", source: "manual" } }],
  });
});

test("a dry run prints the mapping of a refused layout too", async ({ app }) => {
  const file = temporaryFile("odd.csv", "P1,P2\nBroth,120\n");
  expect(await runCommand(app, "import", file, "--dry-run")).toEqual({
    code: 1,
    stdout: expect.stringMatching(/^ +2 +P2 +ignore /m),
    stderr: expect.stringContaining("--map"),
  });
});

test("an interrupted import resumes only under the same options", async ({ app }) => {
  const text = `EAN,Name,Q7\n${`${code(2)},Broth,120\n`.repeat(1100)}`;
  async function resumesAfter(options: ImportOptions) {
    const controller = new AbortController();
    let line: number | undefined;
    await runImport(
      app.services,
      OPERATOR,
      { name: "long.csv", bytes: Readable.from([Buffer.from(text)]) },
      options,
      {
        signal: controller.signal,
        onStart: (start) => (line = start.resumesAfter),
        onProgress: () => controller.abort(),
      },
    );
    return line;
  }
  const map = [{ column: "Q7", meaning: "sodium:mg" }];
  for (const options of [
    {},
    { map },
    { map, basis: "30g" },
    { store: "Dino" },
    { currency: "EUR" },
  ]) {
    expect(await resumesAfter(options)).toBe(0);
  }
  expect(await resumesAfter({ map })).toBe(501);
});
