import { ensureBuilt, ensureInstalled } from "./checkout.js";
import { handOver } from "./runtime.js";

/** What runs when nothing is asked for. `--all` or a filter reaches the other projects too. */
const USUAL_PROJECTS = ["rules", "in-process", "whole-product"];

const given = process.argv.slice(2);
const args =
  given.length > 0
    ? given.filter((argument) => argument !== "--all")
    : USUAL_PROJECTS.flatMap((project) => ["--project", project]);

ensureInstalled();
ensureBuilt();
handOver("node_modules/vitest/vitest.mjs", ["run", ...args]);
