import type { Page, Request } from "playwright-core";
import { expect } from "vitest";

/** How long a page must ask for nothing to count as settled. It outlasts the console's debounce. */
const QUIET_MS = 350;

export interface Requests {
  /** The names of the mutations and the paths of the uploads so far, without previews. */
  writes: string[];
  settled: () => Promise<void>;
}

function writeIn(request: Request): string | undefined {
  const { pathname, search } = new URL(request.url());
  if (["GET", "HEAD"].includes(request.method()) || /dryRun/i.test(search)) {
    return undefined;
  }
  if (pathname !== "/graphql") {
    return pathname;
  }
  const { query, variables } = request.postDataJSON();
  const isPreview = variables?.dryRun === true || query.includes("dryRun: true");
  return isPreview ? undefined : /^\s*mutation[^{]*\{\s*(\w+)/.exec(query)?.[1];
}

export function watchRequests(page: Page): Requests {
  const writes: string[] = [];
  const open = new Set<Request>();
  let lastActive = 0;

  function end(request: Request) {
    open.delete(request);
    lastActive = Date.now();
  }
  page.on("request", (request) => {
    if (request.resourceType() === "fetch") {
      open.add(request);
      writes.push(...[writeIn(request)].filter((write) => write !== undefined));
    }
  });
  page.on("requestfinished", end);
  page.on("requestfailed", end);
  page.on("load", () => open.clear());

  async function isQuiet() {
    // A busy page may be late in asking, so it must first have had its turn. It may be navigating.
    await page.evaluate("new Promise((resolve) => setTimeout(resolve))").catch(() => {});
    return open.size === 0 && Date.now() - lastActive > QUIET_MS;
  }

  return {
    writes,
    async settled() {
      lastActive = Date.now();
      await expect.poll(isQuiet, { timeout: 30_000 }).toBe(true);
    },
  };
}
