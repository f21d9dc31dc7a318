// Each check returns what is wrong with a page, as a list of messages.
import { existsSync } from "node:fs";
import path from "node:path";
import { buildSchema, parse, validate } from "graphql";
import { anchorsIn, codeBlocksIn, linksIn, read, ROOT, shellLinesIn } from "./manual.ts";

const schema = buildSchema(read("gateway/schema.graphql"));

/** A string or template literal that starts as a GraphQL document does. */
const OPERATION_LITERAL =
  /(["'`])(\s*(?:(?:query|mutation|subscription)\b[^"'`{]*)?\{.*?)(?<!\\)\1/gs;

function operationSentBy(curlWords: string[]): string {
  const dataFlag = curlWords.findIndex((word) => /^(-d|--data|--json)$/.test(word));
  if (dataFlag < 0) {
    throw new Error(`Give the operation with -d, so that it is checked: ${curlWords.join(" ")}`);
  }
  return JSON.parse(curlWords[dataFlag + 1] ?? "").query;
}

/** From `graphql` blocks, `curl` commands and programs. */
export function operationsIn(markdown: string) {
  const blocksIn = (...languages: string[]) =>
    codeBlocksIn(markdown)
      .filter(({ language }) => languages.includes(language))
      .map(({ text }) => text);
  const inCommands = shellLinesIn(markdown)
    .filter((words) => words.includes("curl") && words.some((word) => word.endsWith("/graphql")))
    .map(operationSentBy);
  const inPrograms = blocksIn("js", "ts")
    .flatMap((program) => [...program.matchAll(OPERATION_LITERAL)])
    .map(([, , operation = ""]) => operation.replaceAll('\\"', '"'));
  return [...blocksIn("graphql"), ...inCommands, ...inPrograms];
}

export function invalidOperationsIn(markdown: string) {
  return operationsIn(markdown)
    .flatMap((operation) => validate(schema, parse(operation)))
    .map(({ message }) => message);
}

export function brokenLinksIn(page: string, markdown: string) {
  function resolves({ file, anchor }: { file: string; anchor: string | undefined }) {
    if (!existsSync(path.join(ROOT, file))) {
      return false;
    }
    return (
      anchor === undefined || anchorsIn(file === page ? markdown : read(file)).includes(anchor)
    );
  }
  return linksIn(page, markdown)
    .filter((link) => !resolves(link))
    .map(({ href }) => href);
}
