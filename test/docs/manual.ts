// Reads the manual's pages as GitHub renders them.
import { globSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import GithubSlugger from "github-slugger";
import { marked, type MarkedToken, type Token } from "marked";
import { parse as parseShell } from "shell-quote";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const PAGES = globSync(["README.md", "CONTRIBUTING.md", "docs/**/*.md"], { cwd: ROOT })
  .map((page) => page.replaceAll("\\", "/"))
  .sort();

export function read(file: string) {
  return readFileSync(path.join(ROOT, file), "utf8");
}

/** In the page's order, with those inside lists, tables and quotes. */
function tokensIn(markdown: string) {
  const tokens: Token[] = [];
  void marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens as MarkedToken[];
}

function plainTextOf(token: Token): string {
  if ("tokens" in token && token.tokens) {
    return token.tokens.map(plainTextOf).join("");
  }
  return "text" in token ? token.text : "";
}

export function anchorsIn(markdown: string) {
  const slugger = new GithubSlugger();
  return tokensIn(markdown)
    .filter((token) => token.type === "heading")
    .map((heading) => slugger.slug(plainTextOf(heading)));
}

/** The links and images that point into the repository. `file` is relative to its root. */
export function linksIn(page: string, markdown: string) {
  return tokensIn(markdown)
    .filter((token) => token.type === "link" || token.type === "image")
    .filter(({ href }) => !URL.canParse(href))
    .map(({ href }) => {
      const [target, anchor] = decodeURIComponent(href).split("#");
      const file = target ? path.posix.join(path.posix.dirname(page), target) : page;
      return { href, file, anchor };
    });
}

export function codeBlocksIn(markdown: string) {
  return tokensIn(markdown)
    .filter((token) => token.type === "code")
    .map(({ lang = "", text }) => ({ language: lang, text }));
}

/** The words of each line of the `sh` blocks, as a shell would split them. */
export function shellLinesIn(markdown: string) {
  return codeBlocksIn(markdown)
    .filter(({ language }) => language === "sh")
    .flatMap(({ text }) => text.replaceAll("\\\n", " ").split("\n"))
    .map((line) => parseShell(line).filter((word) => typeof word === "string"));
}
