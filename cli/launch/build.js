import { ensureBuilt, ensureInstalled, markInstalled } from "./checkout.js";

// npm runs `prepare` right after its own install, which must not be repeated, and before `pack`.
const npmHasJustInstalled = ["install", "ci"].includes(process.env["npm_command"] ?? "");

if (npmHasJustInstalled) {
  markInstalled();
} else {
  ensureInstalled();
}
ensureBuilt();
