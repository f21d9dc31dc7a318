import { existsSync } from "node:fs";
import sirv from "sirv";
import { type Handler, HttpError, packagePath } from "../subgraphs/common/index.ts";

export const CONSOLE_PATH = "/admin";

/** Serves the console's static export. */
export function createConsoleFiles(): Handler {
  const folder = packagePath("admin", "out");
  if (!existsSync(folder)) {
    return () => Promise.reject(new HttpError(404, "NOT_FOUND", "The console is not built."));
  }

  const serveFile = sirv(folder, {
    etag: true,
    setHeaders(response, file) {
      const isFingerprinted = file.startsWith("/_next/static/");
      const caching = isFingerprinted ? "public, max-age=31536000, immutable" : "no-cache";
      response.setHeader("cache-control", caching);
      response.setHeader("x-frame-options", "DENY");
    },
  });

  return (request, response) =>
    new Promise((resolve, reject) => {
      const rest = request.url?.slice(CONSOLE_PATH.length) ?? "";
      request.url = rest.startsWith("/") ? rest : `/${rest}`;
      response.once("close", resolve);
      serveFile(request, response, () => {
        reject(new HttpError(404, "NOT_FOUND", "The console has no such page."));
      });
    });
}
