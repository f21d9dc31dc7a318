import type { Installation } from "../support/installation.ts";

export interface Command {
  /** Such as `provender user add`. */
  name: string;
  /** Such as `<file>`, or `[file]` if it may be left out. */
  arguments: string[];
  /** Such as `--raw`, `--country VALUE`, and `--format csv` for each choice. */
  flags: string[];
}

/** The entries under a heading of a help text, each on one line. */
function entriesUnder(heading: string, help: string): string[] {
  const section = help.split("\n\n").find((each) => each.startsWith(`${heading}:\n`)) ?? "";
  const [, ...entries] = section.split(/\n {2}(?=\S)/);
  return entries.map((entry) => entry.replaceAll(/\n +/g, " "));
}

/** Every way to write the flag of one entry. */
function flagsIn(entry: string): string[] {
  const [term = ""] = entry.split("  ");
  const choices = /\(.*choices: ((?:"[^"]*"(?:, )?)+)/.exec(entry)?.[1];
  const values = choices?.match(/[^", ]+/g) ?? ["VALUE"];
  return (term.match(/(?<!\S)-[\w-]+/g) ?? []).flatMap((flag) => [
    ...(term.includes("<") ? [] : [flag]),
    ...(/[<[]/.test(term) ? values.map((value) => `${flag} ${value}`) : []),
  ]);
}

/** A command and all below it, as `--help` describes them. An alias counts as a command. */
export async function readCommands(
  installation: Installation,
  words: string[] = [],
): Promise<Command[]> {
  const help = await installation.run([...words, "--help"]);
  const [usage = ""] = help.split("\n");
  const placeholders = usage.match(/<.+?>|\[.+?\]/g) ?? [];
  const command = {
    name: ["provender", ...words].join(" "),
    arguments: placeholders.filter((each) => !["[options]", "[command]"].includes(each)),
    flags: entriesUnder("Options", help).flatMap(flagsIn),
  };

  const subcommands = entriesUnder("Commands", help)
    .flatMap((entry) => /^\S+/.exec(entry)?.[0].split("|") ?? [])
    .filter((word) => word !== "help");
  const commands = [command];
  // In turn, as so many processes at once would starve the tests that run beside this one.
  for (const word of subcommands) {
    commands.push(...(await readCommands(installation, [...words, word])));
  }
  return commands;
}

/** The names that `provender subgraph` and `SUBGRAPH_URLS` take. */
export async function readSubgraphs(installation: Installation): Promise<string[]> {
  const supergraph = await installation.run(["supergraph"]);
  return supergraph.match(/(?<=@join__graph\(name: ")[^"]+/g) ?? [];
}

function countRequired(command: Command): number {
  return command.arguments.filter((each) => each.startsWith("<")).length;
}

/** What would stop a script that was written for the released command. */
export function findCommandBreaks(released: Command, commands: Command[]): string[] {
  const current = commands.find(({ name }) => name === released.name);
  if (!current) {
    return [`"${released.name}" is gone.`];
  }
  const breaks = released.flags
    .filter((flag) => !current.flags.includes(flag))
    .map((flag) => `"${released.name}" no longer takes ${flag}.`);
  if (
    current.arguments.length < released.arguments.length ||
    countRequired(current) > countRequired(released)
  ) {
    const [before, now] = [released, current].map((each) => each.arguments.join(" ") || "nothing");
    breaks.push(`"${released.name}" took ${before}, and now takes ${now}.`);
  }
  return breaks;
}
