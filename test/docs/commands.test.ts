import { expect, test } from "vitest";
import { newInstallation } from "../command/support/installation.ts";
import { PAGES, read, shellLinesIn } from "./manual.ts";

interface Command {
  /** Such as "provender user add". */
  name: string;
  flags: string[];
}

/** Walks the built command's help, down to the commands that have no subcommands. */
async function commandsUnder(
  installation: ReturnType<typeof newInstallation>,
  words: string[],
): Promise<Command[]> {
  const { stdout } = await installation.run([...words, "--help"]);
  const [options = "", subcommands] = stdout.split("\nCommands:\n");
  if (subcommands === undefined) {
    const flags = options.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm) ?? [];
    const name = ["provender", ...words].join(" ");
    return [{ name, flags: flags.filter((flag) => flag !== "--help") }];
  }
  const names = subcommands.match(/(?<=^ {2})(?!help\b)[\w-]+/gm) ?? [];
  const groups = await Promise.all(
    names.map((name) => commandsUnder(installation, [...words, name])),
  );
  return groups.flat();
}

/** The `provender` commands in a page's examples, each from that word on. */
function examplesIn(page: string) {
  return shellLinesIn(read(page))
    .filter((words) => words.includes("provender"))
    .map((words) => words.slice(words.indexOf("provender")).join(" "));
}

const flagsIn = (text: string): string[] => text.match(/--\w[\w-]*/g) ?? [];

test("the reference describes each command with its flags, and examples use no others", async () => {
  const commands = await commandsUnder(newInstallation(), []);

  const [, ...sections] = read("docs/reference/commands.md").split("\n## ");
  const described = sections.map((section) => [section.split("\n")[0], new Set(flagsIn(section))]);
  const actual = commands.map(({ name, flags }) => [name, new Set(flags)]);
  expect(Object.fromEntries(described)).toEqual(Object.fromEntries(actual));

  const isValid = (example: string) =>
    commands.some(
      ({ name, flags }) =>
        `${example} `.startsWith(`${name} `) &&
        flagsIn(example).every((flag) => flags.includes(flag)),
    );
  const examples = PAGES.flatMap(examplesIn);
  expect(examples).toContain("provender demo remove");
  expect(examples.filter((example) => !isValid(example))).toEqual([]);
});
