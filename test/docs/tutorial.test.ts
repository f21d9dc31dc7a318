// Follows the tutorial as a reader does. Each `sh` block is run, and must print the `text` block
// after it. The `js` block is the program that the reader saves.
import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { signInAsFirstAdmin } from "../command/support/first-admin.ts";
import { newInstallation } from "../command/support/installation.ts";
import { codeBlocksIn, read } from "./manual.ts";

const PAGE = read("docs/tutorial.md");
const URL_ON_PAGE = "http://127.0.0.1:4000";

/** The Node that started npm, which may be older than the packaged one that runs the tests. */
const READERS_NODE = process.env["npm_node_execpath"] ?? process.execPath;

function stepsIn(markdown: string) {
  const blocks = codeBlocksIn(markdown);
  return blocks.flatMap(({ language, text }, place) =>
    language === "sh" ? [{ command: text, output: blocks[place + 1]?.text }] : [],
  );
}

/** Runs commands in one shell, so that exports carry over, and returns what each printed. */
async function runInShell(commands: string[], folder: string) {
  const script = commands.join("\nprintf '\\0'\n");
  const running = promisify(execFile)("bash", ["--norc", "-e", "-c", script], {
    cwd: folder,
    env: { PATH: [path.dirname(READERS_NODE), process.env["PATH"]].join(path.delimiter) },
  });
  running.child.stdin?.end();
  const { stdout, stderr } = await running;
  expect(stderr).toBe("");
  return stdout.split("\0").map((output) => output.trimEnd());
}

test("the tutorial's commands and program print what the page shows", async () => {
  // In a built checkout, `npm start` is `provender serve`. Here it gets a free port.
  const installation = newInstallation();
  const server = await installation.listen(["serve"]);
  const page = PAGE.replaceAll(URL_ON_PAGE, server.url);
  const [start, ...steps] = stepsIn(page);
  const banner = server.output.stdout.trimEnd().replace(/^( +(?:Data|Password) +).+/gm, "$1…");
  expect(start).toEqual({ command: "npm start", output: banner });

  const program = codeBlocksIn(page).find(({ language }) => language === "js");
  writeFileSync(path.join(installation.folder, "scanner.mjs"), program?.text ?? "");
  const commands = steps.map(({ command }) => command);
  const outputs = await runInShell(commands, installation.folder);
  expect(commands.map((command, place) => ({ command, output: outputs[place] }))).toEqual(steps);

  // Staff see each scan, newest first, except the misread one.
  const admin = await signInAsFirstAdmin(server);
  const scans = await admin.get("{ scans(first: 5) { nodes { barcode wasFound } } }");
  expect(scans.nodes).toEqual([
    { barcode: "9529999999993", wasFound: false },
    { barcode: "9521000002838", wasFound: true },
    { barcode: "9521000002777", wasFound: true },
    { barcode: "9521000002739", wasFound: true },
    { barcode: "9521000002791", wasFound: true },
  ]);
});
