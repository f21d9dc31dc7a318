import { announce } from "./announce.ts";

/** Long enough for any browser to have begun the download. */
const KEEP_URL_MS = 60_000;

export function saveFile(file: Blob, name: string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
  announce(`Saved ${name}.`);
}
