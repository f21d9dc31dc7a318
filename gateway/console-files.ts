import { existsSync, globSync, readFileSync } from "node:fs";
import path from "node:path";
import sirv from "sirv";
import {
  type Handler,
  HttpError,
  packagePath,
  pathOf,
  requireMethod,
} from "../lib/platform/index.ts";
import { contentPolicyFor } from "./content-policy.ts";

export const CONSOLE_PATH = "/admin";

interface Page {
  html: string;
  policy: string;
}

/** By path, without `.html` or a trailing slash. A page and its policy are read as one. */
function readPages(folder: string): Map<string, Page> {
  const pages = new Map<string, Page>();
  for (const file of globSync("**/*.html", { cwd: folder })) {
    const html = readFileSync(path.join(folder, file), "utf8");
    pages.set(routeOf(`/${file.replaceAll("\\", "/")}`), { html, policy: contentPolicyFor(html) });
  }
  return pages;
}

function routeOf(pathname: string): string {
  return pathname.replace(/(\/index)?\.html$|\/$/, "");
}

/** Serves the console's static export. */
export function createConsoleFiles(): Handler {
  const folder = packagePath("admin", "out");
  const pages = existsSync(folder) ? readPages(folder) : undefined;
  const notFound = pages?.get("/404");
  if (!pages || !notFound) {
    return () => Promise.reject(new HttpError(404, "NOT_FOUND", "The console is not built."));
  }

  const serveAsset = sirv(folder, {
    etag: true,
    extensions: [],
    setHeaders(response, file) {
      if (file.startsWith("/_next/static/")) {
        response.setHeader("cache-control", "public, max-age=31536000, immutable");
      }
    },
  });

  return async (request, response) => {
    requireMethod(request, "GET", "HEAD");
    const rest = request.url?.slice(CONSOLE_PATH.length) ?? "";
    request.url = rest.startsWith("/") ? rest : `/${rest}`;
    response.setHeader("cache-control", "no-cache");
    response.setHeader("x-frame-options", "DENY");
    response.setHeader("referrer-policy", "same-origin");

    const sendPage = (status: number, { html, policy }: Page): void => {
      response.setHeader("content-security-policy", policy);
      response.writeHead(status, { "content-type": "text/html; charset=utf-8" }).end(html);
    };
    const page = pages.get(routeOf(pathOf(request)));
    if (page) {
      sendPage(200, page);
    } else {
      // Should an odd spelling of a path reach a page's file, no inline script of it runs.
      response.setHeader("content-security-policy", contentPolicyFor(""));
      serveAsset(request, response, () => sendPage(404, notFound));
    }
  };
}
