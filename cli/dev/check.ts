// Runs every `check:` script of package.json, all of them even if one fails, and names those that did.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const { scripts } = JSON.parse(readFileSync("package.json", "utf8")) as { scripts: object };
const checks = Object.keys(scripts).filter((name) => name.startsWith("check:"));

const failed = checks.filter((name) => {
  console.log(`\n> ${name}`);
  return spawnSync(`npm run --silent ${name}`, { shell: true, stdio: "inherit" }).status !== 0;
});

if (failed.length > 0) {
  console.error(`\nFailed: ${failed.join(", ")}.`);
  process.exit(1);
}
console.log(`\nAll ${checks.length} checks passed.`);
