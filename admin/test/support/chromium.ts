import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

const OFFLINE_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
];

function installedChromium() {
  const folders = (process.env["PATH"] ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...candidates, MAC_CHROME].find((file) => existsSync(file));
}

/** The Chromium of the npm package, with the libraries and fonts that a bare Linux lacks. */
async function packagedChromium() {
  const { default: packaged, inflate } = await import("@sparticuz/chromium");
  const libraries = new URL("../bin/al2023.tar.br", import.meta.resolve("@sparticuz/chromium"));
  const folder = await inflate(decodeURIComponent(libraries.pathname));
  return {
    executablePath: await packaged.executablePath(),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: path.join(folder, "lib"),
      FONTCONFIG_PATH: path.join(tmpdir(), "fonts"),
    },
  };
}

export async function launchChromium(moreArguments: string[] = []) {
  const executablePath = installedChromium();
  const found = executablePath ? { executablePath } : await packagedChromium();
  return chromium.launch({ ...found, args: [...OFFLINE_FLAGS, ...moreArguments] });
}
